package jverify.model;

final class StringModel {
    private String self() { return (String) (Object) this; }

    native int length();
    boolean isEmpty() { return length() == 0; }
    public String toString() { return self(); }
    public boolean equals(Object other) { return Vm.isSameValue(this, other); }
    String concat(String other) { return self() + other.toString(); }
    String substring(int from) { return substring(from, length()); }
    boolean startsWith(String prefix) { return hasAt(0, prefix); }
    boolean endsWith(String suffix) { return hasAt(length() - suffix.length(), suffix); }
    boolean contains(CharSequence part) { return indexOf(part.toString()) >= 0; }
    int indexOf(int unit) { return unit > 0xffff ? -1 : indexOf("" + (char) unit); }
    private boolean hasAt(int at, String part) { return part.equals(Vm.slice(self(), at, at + part.length())); }

    static String valueOf(char[] units) {
        String text = "";
        for (int i = 0; i < units.length; i++) text += Vm.load(units, i);
        return text;
    }

    static String valueOf(Object value) { return "" + value; }

    char charAt(int index) {
        int unit = Vm.unitAt(self(), index);
        if (unit < 0) throw new StringIndexOutOfBoundsException("index " + index + ", length " + length());
        return (char) unit;
    }

    String substring(int from, int to) {
        String part = Vm.slice(self(), from, to);
        if (part == null) throw new StringIndexOutOfBoundsException("begin " + from + ", end " + to + ", length " + length());
        return part;
    }

    int indexOf(String part) {
        for (int at = 0; at <= length(); at++) {
            if (hasAt(at, part)) return at;
        }
        return -1;
    }

    String trim() {
        int from = 0, to = length();
        while (from < to && charAt(from) <= ' ') from++;
        while (from < to && charAt(to - 1) <= ' ') to--;
        return substring(from, to);
    }

    String repeat(int times) {
        if (times < 0) throw new IllegalArgumentException("count is negative: " + times);
        String text = "";
        for (int i = 0; i < times; i++) text += self();
        return text;
    }

    char[] toCharArray() {
        char[] units = new char[length()];
        for (int i = 0; i < units.length; i++) units[i] = charAt(i);
        return units;
    }

    public int hashCode() {
        int hash = 0;
        for (int i = 0; i < length(); i++) hash = 31 * hash + charAt(i);
        return hash;
    }

    int compareTo(Object to) {
        String other = (String) to;
        for (int i = 0; i < length() && i < other.length(); i++) {
            if (charAt(i) != other.charAt(i)) return charAt(i) - other.charAt(i);
        }
        return length() - other.length();
    }

    static String format(String format, Object[] values) {
        String text = "";
        for (int at = 0, used = 0; at < format.length(); at++) {
            char unit = format.charAt(at);
            switch (unit == '%' ? Vm.unitAt(format, ++at) : 0) {
                case 0, '%' -> text += unit;
                case 'n' -> text += '\n';
                case 's', 'd', 'c' -> text += Vm.load(values, used++);
                default -> Vm.unsupported("a format other than `%s`, `%d`, `%c` and `%n`");
            }
        }
        return text;
    }
}

final class StringBuilderModel {
    private String text = "";

    StringBuilderModel() {}
    StringBuilderModel(int capacity) {}
    StringBuilderModel(String text) { this.text = text.toString(); }

    public String toString() { Vm.read(this); return text; }
    int length() { return toString().length(); }
    char charAt(int index) { return toString().charAt(index); }
    Object append(char[] units) { return append(String.valueOf(units)); }

    Object append(Object value) {
        String added = "" + value;
        Vm.write(this);
        text += added;
        return this;
    }

    void setLength(int length) {
        Vm.write(this);
        text = length <= text.length() ? text.substring(0, length) : text + "\0".repeat(length - text.length());
    }
}
