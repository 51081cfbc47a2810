// values() called while the constants are being built throws.
enum E { A, B; final int n;
  E() { n = values().length; } // error-somewhere: escape
}
