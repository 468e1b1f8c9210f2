//@ rule: sequence.contains.result
for (value in [null, false, 0, ""]) System.write("%([].contains(value));")
System.print() //> false;false;false;false;
