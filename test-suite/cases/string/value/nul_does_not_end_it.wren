//@ rule: string.value.any-bytes
var record = "id\0name"
System.print(record.count) //> 7
System.print(record[3..-1]) //> name
System.print(record == "id") //> false
