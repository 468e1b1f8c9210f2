//@ rule: string.index-of.result
for (part in ["x", "Wind", "assy", "windlasses"]) System.write("windlass".indexOf(part))
System.print() //> -1-1-1-1
System.print("".indexOf("x")) //> -1
