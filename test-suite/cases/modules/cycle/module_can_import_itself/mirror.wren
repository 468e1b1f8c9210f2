//@ module
var Image = "face"
{
  import "./mirror" for Image
  System.print(Image)
  Image = "mirror cracks"
}
if (Image == "face") System.print("mirror ends")
