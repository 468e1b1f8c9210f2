//@ rule: list.store.result
var cells = ["old", "old"]
System.print(cells[0] = "new") //> new
System.print(cells[0] = cells[1] = null) //> null
System.print(cells) //> [null, null]
