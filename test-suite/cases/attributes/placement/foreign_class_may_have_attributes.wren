//@ rule: attributes.placement.class-or-method, classes.foreign.unbound-class
#!library = "zlib"
foreign class Deflater {}
System.print(Deflater.attributes.self[null]["library"]) //> [zlib]
