//@ rule: values.map.entries
var crew = []
var boats = {1: crew, 2: crew}
boats[1].add("Ivo")
System.print(boats[2]) //> [Ivo]
