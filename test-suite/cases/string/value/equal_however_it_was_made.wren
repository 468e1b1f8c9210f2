//@ rule: string.value.equality
var made = ["to" + "to", "to" * 2, "atoto"[1..-1], " toto ".trim(), "tata".replace("a", "o"), "t%("ot")o"]
System.print(made.count {|text| text == "toto" }) //> 6
System.print(made.count {|text| text != "toto" }) //> 0
