//@ rule: system.text.bytes
System.write("\xe2")
System.write("\x82")
System.print("\xac") //> €
