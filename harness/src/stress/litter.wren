// Over 4,000 rounds this makes 1.6 GB of garbage, of which each piece lives for a while.
var lists = List.filled(50, null)
for (index in 0...50) lists[index] = List.filled(1000, index)
