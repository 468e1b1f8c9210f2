//@ rule: sequence.contains.result
for (value in [null, false, 0, ""]) System.print([].contains(value))
//> false
//> false
//> false
//> false
