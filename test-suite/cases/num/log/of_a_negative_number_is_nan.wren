//@ rule: num.log.natural
for (value in [-1, -1e-300, -1 / 0, 0 / 0]) System.write("%(value.log.isNan);")
System.print() //> true;true;true;true;
