//@ rule: newlines.attribute.group
#!hull(

  length = 9,

  beam = 3

)
class Launch {}
var hull = Launch.attributes.self["hull"]
System.print([hull["length"], hull["beam"]]) //> [[9], [3]]
