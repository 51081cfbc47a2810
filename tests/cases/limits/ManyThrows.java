// Only the last throw leaves a thread writing the field; past MAX_THROWS and MAX_CLASSES in verify/ending.
class E0 extends RuntimeException {} class E1 extends RuntimeException {}
class E2 extends RuntimeException {} class E3 extends RuntimeException {}
class E4 extends RuntimeException {} class E5 extends RuntimeException {}
class E6 extends RuntimeException {} class E7 extends RuntimeException {}
class E8 extends RuntimeException {} class E9 extends RuntimeException {}

class Risky {
    int value;

    void attempt(int k) {
        value = 0;
        if (k == 0) throw new E0(); if (k == 1) throw new E1(); if (k == 2) throw new E2();
        if (k == 3) throw new E3(); if (k == 4) throw new E4(); if (k == 5) throw new E5();
        if (k == 6) throw new E6(); if (k == 7) throw new E7(); if (k == 8) throw new E8();
        if (k == 9) {
            new Thread(() -> value++).start();
            throw new E9();
        }
    }

    void run(int k) {
        try {
            attempt(k);
        } catch (E9 e) {
            value = 1; // error-somewhere: permission
        }
    }
}
