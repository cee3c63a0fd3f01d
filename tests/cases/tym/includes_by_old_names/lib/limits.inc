const origin = 'limits.inc';
