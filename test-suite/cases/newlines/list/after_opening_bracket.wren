//@ rule: newlines.list.skipped
var ropes = [

  "sheet", "halyard"]
System.print(ropes) //> [sheet, halyard]
