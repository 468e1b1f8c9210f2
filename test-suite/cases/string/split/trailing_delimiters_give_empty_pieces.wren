//@ rule: string.split.empty-pieces
// Some languages drop these.
System.print("top/".split("/").map {|piece| "<%(piece)>" }.join()) //> <top><>
System.print("top//".split("/").map {|piece| "<%(piece)>" }.join()) //> <top><><>
