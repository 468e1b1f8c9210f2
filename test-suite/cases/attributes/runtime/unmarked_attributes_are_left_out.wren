//@ rule: attributes.runtime.only-marked
#author = "Ines"
#!pages = 12
class Leaflet {}

#author = "Ines"
class Poster {}

System.print(Leaflet.attributes.self[null].toList) //> [pages:[12]]
System.print(Poster.attributes) //> null
