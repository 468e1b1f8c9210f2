//@ rule: newlines.class.members
class Compass {


  static north { 0 }

  // half a turn

  static south { 180 }


}
System.print(Compass.south - Compass.north) //> 180
