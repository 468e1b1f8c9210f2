//@ rule: classes.method.parameters-are-locals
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
