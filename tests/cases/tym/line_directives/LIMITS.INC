const limit = 12;
