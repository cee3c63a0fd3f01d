const
  Ink = '#';
  FullWidth = 200;  { of a bar that has every sample }
