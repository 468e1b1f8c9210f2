//@ rule: attributes.placement.class-or-method
#!library = "zlib"
foreign class Deflater {}
System.print(Deflater.attributes.self[null]["library"]) //> [zlib]
