//@ rule: class.to-string.name
class Otter {}
System.print(Otter.toString + "s") //> Otters
System.print("%(Otter) and %(List)") //> Otter and List
