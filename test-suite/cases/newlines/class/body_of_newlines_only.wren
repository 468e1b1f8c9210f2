//@ rule: newlines.class.members
class Hollow {

}
System.print(Hollow.name) //> Hollow
