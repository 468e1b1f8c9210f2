//@ rule: calls.subscript.arity, calls.missing.error
class Board {
  construct new() {}
  [file, rank] { file + rank }
}
System.print(Board.new()["e", "4"]) //> e4
Board.new()["e4"] //! runtime error: Board does not implement '[_]'.
