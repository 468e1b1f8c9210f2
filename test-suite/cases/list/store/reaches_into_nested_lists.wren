//@ rule: list.store.replaces
var board = [[".", "."], [".", "."]]
board[1][0] = "x"
System.print(board) //> [[., .], [x, .]]
