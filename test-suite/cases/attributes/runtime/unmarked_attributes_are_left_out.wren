//@ rule: attributes.runtime.only-marked
#author = "Ines"
#!pages = 12
class Leaflet {}

#author = "Ines"
class Poster {}

for (entry in Leaflet.attributes.self[null]) System.print(entry) //> pages:[12]
System.print(Poster.attributes) //> null
