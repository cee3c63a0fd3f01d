const six = 'six letters';
