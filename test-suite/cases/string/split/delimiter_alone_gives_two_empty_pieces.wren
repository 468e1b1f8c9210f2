//@ rule: string.split.empty-pieces
for (text in [",", "<>", "⚓"]) System.print(text.split(text).map {|piece| piece.bytes.count }.toList)
//> [0, 0]
//> [0, 0]
//> [0, 0]
