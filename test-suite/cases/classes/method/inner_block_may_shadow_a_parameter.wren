//@ rule: variables.duplicate.parameter
class Mask {
  static wear(face) {
    {
      var face = "fox"
      System.print(face) //> fox
    }
    System.print(face) //> own
  }
}
Mask.wear("own")
