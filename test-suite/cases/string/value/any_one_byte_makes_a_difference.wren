//@ rule: string.value.equality
for (other in ["Buoy", "bxoy", "buox", "buo", "buoys", ""]) {
  System.print("%("buoy" == other)/%("buoy" != other)")
}
//> false/true
//> false/true
//> false/true
//> false/true
//> false/true
//> false/true
