//@ rule: system.text.to-string
class Chatty {
  static toString {
    System.print("converting")
    return "converted"
  }
}
System.print(Chatty)
//> converting
//> converted
