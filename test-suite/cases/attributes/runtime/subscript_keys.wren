//@ rule: attributes.runtime.signature-keys
class Grid {
  #!get
  [x, y] {}
  #!set
  [x, y]=(value) {}
}
var methods = Grid.attributes.methods
System.print([methods["[_,_]"][null], methods["[_,_]=(_)"][null]]) //> [{get: [null]}, {set: [null]}]
