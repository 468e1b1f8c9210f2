//@ rule: classes.foreign.superclass-without-fields
class Counted {
  count { __count }
}
foreign class Disk is Counted {}
System.print(Disk.supertype) //> Counted
