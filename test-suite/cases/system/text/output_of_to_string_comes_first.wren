//@ rule: system.text.converted-once
class Chatty {
  static toString {
    System.print("converting")
    return "converted"
  }
}
System.print(Chatty)
//> converting
//> converted
