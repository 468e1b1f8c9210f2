//@ rule: newlines.operator.after-infix
if ("rope" is
    String) System.print("text") //> text
