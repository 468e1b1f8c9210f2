//@ rule: calls.subscript.arity
class Space {
  static [x] { "line %(x)" }
  static [x, y] { "plane %(x)%(y)" }
  static [x, y, z] { "cube %(x)%(y)%(z)" }
}
System.print([Space[1], Space[1, 2], Space[1, 2, 3]]) //> [line 1, plane 12, cube 123]
System.print(Space[[1, 2]]) //> line [1, 2]
