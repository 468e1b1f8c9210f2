//@ rule: string.value.equality
for (other in ["Buoy", "bxoy", "buox", "buo", "buoys", ""]) {
  System.write("%("buoy" == other)/%("buoy" != other);")
}
System.print() //> false/true;false/true;false/true;false/true;false/true;false/true;
