//@ rule: attributes.runtime.signature-keys
class Grid {
  #!get
  [x, y] {}
  #!set
  [x, y]=(value) {}
}
var methods = Grid.attributes.methods
System.print([methods["[_,_]"][null].toList, methods["[_,_]=(_)"][null].toList]) //> [[get:[null]], [set:[null]]]
