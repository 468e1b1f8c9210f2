//@ rule: attributes.runtime.not-inherited
#!table = users
class Record {
  #!column
  id { 1 }
}
class Admin is Record {}
System.print(Admin.attributes) //> null
System.print(Admin.supertype.attributes.self[null]) //> {table: [users]}
