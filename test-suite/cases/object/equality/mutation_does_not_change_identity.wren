//@ rule: object.equality.identity
var row = []
var alias = row
row.add(1)
System.print(row == alias) //> true
