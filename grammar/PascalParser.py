# Generated from PascalParser.g4 by ANTLR 4.13.2
# encoding: utf-8
from antlr4 import *
from io import StringIO
import sys
if sys.version_info[1] > 5:
	from typing import TextIO
else:
	from typing.io import TextIO

def serializedATN():
    return [
        4,1,67,529,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,2,6,7,
        6,2,7,7,7,2,8,7,8,2,9,7,9,2,10,7,10,2,11,7,11,2,12,7,12,2,13,7,13,
        2,14,7,14,2,15,7,15,2,16,7,16,2,17,7,17,2,18,7,18,2,19,7,19,2,20,
        7,20,2,21,7,21,2,22,7,22,2,23,7,23,2,24,7,24,2,25,7,25,2,26,7,26,
        2,27,7,27,2,28,7,28,2,29,7,29,2,30,7,30,2,31,7,31,1,0,1,0,1,0,1,
        0,1,0,1,0,3,0,71,8,0,1,0,1,0,5,0,75,8,0,10,0,12,0,78,9,0,1,0,1,0,
        1,0,1,0,1,0,1,0,1,0,1,0,1,0,5,0,89,8,0,10,0,12,0,92,9,0,1,0,5,0,
        95,8,0,10,0,12,0,98,9,0,1,0,1,0,5,0,102,8,0,10,0,12,0,105,9,0,1,
        0,1,0,1,0,3,0,110,8,0,1,1,1,1,1,1,1,1,1,2,1,2,1,2,5,2,119,8,2,10,
        2,12,2,122,9,2,1,3,5,3,125,8,3,10,3,12,3,128,9,3,1,3,1,3,1,3,1,3,
        1,4,1,4,1,4,1,4,3,4,138,8,4,1,5,1,5,1,5,1,5,1,5,3,5,145,8,5,1,5,
        1,5,3,5,149,8,5,1,6,1,6,1,6,1,6,5,6,155,8,6,10,6,12,6,158,9,6,1,
        6,1,6,1,6,4,6,163,8,6,11,6,12,6,164,1,6,1,6,4,6,169,8,6,11,6,12,
        6,170,1,6,1,6,4,6,175,8,6,11,6,12,6,176,3,6,179,8,6,1,7,1,7,1,7,
        1,7,1,7,1,8,1,8,1,8,1,8,1,8,1,9,1,9,1,9,1,9,1,9,1,10,1,10,1,10,3,
        10,199,8,10,1,10,1,10,3,10,203,8,10,1,11,1,11,1,11,1,11,5,11,209,
        8,11,10,11,12,11,212,9,11,1,11,1,11,1,12,1,12,3,12,218,8,12,1,12,
        1,12,1,12,1,12,3,12,224,8,12,1,13,1,13,3,13,228,8,13,1,13,1,13,1,
        13,3,13,233,8,13,1,14,1,14,1,14,1,14,1,14,1,14,1,14,3,14,242,8,14,
        3,14,244,8,14,1,15,3,15,247,8,15,1,15,1,15,1,16,1,16,1,16,1,16,1,
        16,5,16,256,8,16,10,16,12,16,259,9,16,1,16,1,16,1,16,1,16,1,16,1,
        16,1,16,1,16,1,16,1,16,1,16,1,16,1,16,1,16,3,16,275,8,16,1,16,1,
        16,1,16,1,16,1,16,3,16,282,8,16,3,16,284,8,16,1,17,1,17,1,17,3,17,
        289,8,17,1,18,3,18,292,8,18,1,18,1,18,3,18,296,8,18,5,18,298,8,18,
        10,18,12,18,301,9,18,1,18,3,18,304,8,18,1,19,1,19,1,19,1,19,1,20,
        1,20,1,20,1,20,3,20,314,8,20,1,20,1,20,1,20,1,20,3,20,320,8,20,5,
        20,322,8,20,10,20,12,20,325,9,20,1,21,1,21,1,21,1,21,1,21,1,21,1,
        22,3,22,334,8,22,1,22,1,22,3,22,338,8,22,5,22,340,8,22,10,22,12,
        22,343,9,22,1,23,1,23,1,23,3,23,348,8,23,1,23,1,23,5,23,352,8,23,
        10,23,12,23,355,9,23,1,23,1,23,3,23,359,8,23,1,23,1,23,1,23,1,23,
        1,23,1,23,1,23,1,23,1,23,1,23,3,23,371,8,23,1,23,1,23,3,23,375,8,
        23,3,23,377,8,23,1,23,1,23,1,23,1,23,1,23,1,23,3,23,385,8,23,5,23,
        387,8,23,10,23,12,23,390,9,23,1,23,1,23,3,23,394,8,23,1,23,3,23,
        397,8,23,1,23,1,23,1,23,1,23,1,23,1,23,3,23,405,8,23,1,23,1,23,1,
        23,1,23,1,23,1,23,1,23,1,23,1,23,1,23,1,23,1,23,1,23,3,23,420,8,
        23,1,23,1,23,1,23,1,23,5,23,426,8,23,10,23,12,23,429,9,23,1,23,1,
        23,3,23,433,8,23,3,23,435,8,23,1,24,1,24,1,24,3,24,440,8,24,1,25,
        1,25,1,25,5,25,445,8,25,10,25,12,25,448,9,25,1,26,1,26,5,26,452,
        8,26,10,26,12,26,455,9,26,1,26,1,26,1,26,1,26,1,26,1,26,1,26,1,26,
        1,26,3,26,466,8,26,1,26,3,26,469,8,26,1,27,1,27,5,27,473,8,27,10,
        27,12,27,476,9,27,1,28,1,28,1,28,1,28,5,28,482,8,28,10,28,12,28,
        485,9,28,1,28,1,28,1,28,1,28,1,28,1,28,1,28,1,28,1,28,5,28,496,8,
        28,10,28,12,28,499,9,28,1,28,1,28,3,28,503,8,28,1,29,1,29,1,29,5,
        29,508,8,29,10,29,12,29,511,9,29,1,29,3,29,514,8,29,1,30,1,30,1,
        30,5,30,519,8,30,10,30,12,30,522,9,30,1,31,1,31,1,31,3,31,527,8,
        31,1,31,0,0,32,0,2,4,6,8,10,12,14,16,18,20,22,24,26,28,30,32,34,
        36,38,40,42,44,46,48,50,52,54,56,58,60,62,0,9,2,0,39,39,53,53,1,
        0,5,6,1,0,1,4,2,0,21,21,23,23,2,0,9,9,24,24,2,0,34,34,60,60,6,0,
        5,14,27,27,32,32,43,43,46,46,50,50,2,0,2,4,47,47,3,0,5,6,26,26,48,
        48,584,0,109,1,0,0,0,2,111,1,0,0,0,4,115,1,0,0,0,6,126,1,0,0,0,8,
        137,1,0,0,0,10,148,1,0,0,0,12,178,1,0,0,0,14,180,1,0,0,0,16,185,
        1,0,0,0,18,190,1,0,0,0,20,195,1,0,0,0,22,204,1,0,0,0,24,223,1,0,
        0,0,26,232,1,0,0,0,28,243,1,0,0,0,30,246,1,0,0,0,32,283,1,0,0,0,
        34,285,1,0,0,0,36,291,1,0,0,0,38,305,1,0,0,0,40,309,1,0,0,0,42,326,
        1,0,0,0,44,333,1,0,0,0,46,434,1,0,0,0,48,436,1,0,0,0,50,441,1,0,
        0,0,52,468,1,0,0,0,54,470,1,0,0,0,56,502,1,0,0,0,58,504,1,0,0,0,
        60,515,1,0,0,0,62,523,1,0,0,0,64,65,5,54,0,0,65,70,5,1,0,0,66,67,
        5,15,0,0,67,68,3,4,2,0,68,69,5,16,0,0,69,71,1,0,0,0,70,66,1,0,0,
        0,70,71,1,0,0,0,71,72,1,0,0,0,72,76,5,23,0,0,73,75,3,2,1,0,74,73,
        1,0,0,0,75,78,1,0,0,0,76,74,1,0,0,0,76,77,1,0,0,0,77,79,1,0,0,0,
        78,76,1,0,0,0,79,80,3,6,3,0,80,81,5,19,0,0,81,82,5,0,0,1,82,110,
        1,0,0,0,83,84,5,62,0,0,84,85,5,1,0,0,85,86,5,23,0,0,86,90,5,44,0,
        0,87,89,3,2,1,0,88,87,1,0,0,0,89,92,1,0,0,0,90,88,1,0,0,0,90,91,
        1,0,0,0,91,96,1,0,0,0,92,90,1,0,0,0,93,95,3,8,4,0,94,93,1,0,0,0,
        95,98,1,0,0,0,96,94,1,0,0,0,96,97,1,0,0,0,97,99,1,0,0,0,98,96,1,
        0,0,0,99,103,5,42,0,0,100,102,3,10,5,0,101,100,1,0,0,0,102,105,1,
        0,0,0,103,101,1,0,0,0,103,104,1,0,0,0,104,106,1,0,0,0,105,103,1,
        0,0,0,106,107,5,36,0,0,107,108,5,19,0,0,108,110,5,0,0,1,109,64,1,
        0,0,0,109,83,1,0,0,0,110,1,1,0,0,0,111,112,5,64,0,0,112,113,3,4,
        2,0,113,114,5,23,0,0,114,3,1,0,0,0,115,120,5,1,0,0,116,117,5,21,
        0,0,117,119,5,1,0,0,118,116,1,0,0,0,119,122,1,0,0,0,120,118,1,0,
        0,0,120,121,1,0,0,0,121,5,1,0,0,0,122,120,1,0,0,0,123,125,3,10,5,
        0,124,123,1,0,0,0,125,128,1,0,0,0,126,124,1,0,0,0,126,127,1,0,0,
        0,127,129,1,0,0,0,128,126,1,0,0,0,129,130,5,29,0,0,130,131,3,44,
        22,0,131,132,5,36,0,0,132,7,1,0,0,0,133,138,3,12,6,0,134,135,3,20,
        10,0,135,136,5,23,0,0,136,138,1,0,0,0,137,133,1,0,0,0,137,134,1,
        0,0,0,138,9,1,0,0,0,139,149,3,12,6,0,140,141,3,20,10,0,141,144,5,
        23,0,0,142,145,5,1,0,0,143,145,3,6,3,0,144,142,1,0,0,0,144,143,1,
        0,0,0,145,146,1,0,0,0,146,147,5,23,0,0,147,149,1,0,0,0,148,139,1,
        0,0,0,148,140,1,0,0,0,149,11,1,0,0,0,150,151,5,45,0,0,151,156,5,
        2,0,0,152,153,5,21,0,0,153,155,5,2,0,0,154,152,1,0,0,0,155,158,1,
        0,0,0,156,154,1,0,0,0,156,157,1,0,0,0,157,159,1,0,0,0,158,156,1,
        0,0,0,159,179,5,23,0,0,160,162,5,31,0,0,161,163,3,14,7,0,162,161,
        1,0,0,0,163,164,1,0,0,0,164,162,1,0,0,0,164,165,1,0,0,0,165,179,
        1,0,0,0,166,168,5,61,0,0,167,169,3,16,8,0,168,167,1,0,0,0,169,170,
        1,0,0,0,170,168,1,0,0,0,170,171,1,0,0,0,171,179,1,0,0,0,172,174,
        5,65,0,0,173,175,3,18,9,0,174,173,1,0,0,0,175,176,1,0,0,0,176,174,
        1,0,0,0,176,177,1,0,0,0,177,179,1,0,0,0,178,150,1,0,0,0,178,160,
        1,0,0,0,178,166,1,0,0,0,178,172,1,0,0,0,179,13,1,0,0,0,180,181,5,
        1,0,0,181,182,5,9,0,0,182,183,3,50,25,0,183,184,5,23,0,0,184,15,
        1,0,0,0,185,186,5,1,0,0,186,187,5,9,0,0,187,188,3,26,13,0,188,189,
        5,23,0,0,189,17,1,0,0,0,190,191,3,4,2,0,191,192,5,22,0,0,192,193,
        3,26,13,0,193,194,5,23,0,0,194,19,1,0,0,0,195,196,7,0,0,0,196,198,
        3,4,2,0,197,199,3,22,11,0,198,197,1,0,0,0,198,199,1,0,0,0,199,202,
        1,0,0,0,200,201,5,22,0,0,201,203,3,26,13,0,202,200,1,0,0,0,202,203,
        1,0,0,0,203,21,1,0,0,0,204,205,5,15,0,0,205,210,3,24,12,0,206,207,
        5,23,0,0,207,209,3,24,12,0,208,206,1,0,0,0,209,212,1,0,0,0,210,208,
        1,0,0,0,210,211,1,0,0,0,211,213,1,0,0,0,212,210,1,0,0,0,213,214,
        5,16,0,0,214,23,1,0,0,0,215,224,3,20,10,0,216,218,5,65,0,0,217,216,
        1,0,0,0,217,218,1,0,0,0,218,219,1,0,0,0,219,220,3,4,2,0,220,221,
        5,22,0,0,221,222,3,26,13,0,222,224,1,0,0,0,223,215,1,0,0,0,223,217,
        1,0,0,0,224,25,1,0,0,0,225,233,3,28,14,0,226,228,5,52,0,0,227,226,
        1,0,0,0,227,228,1,0,0,0,228,229,1,0,0,0,229,233,3,32,16,0,230,231,
        5,25,0,0,231,233,5,1,0,0,232,225,1,0,0,0,232,227,1,0,0,0,232,230,
        1,0,0,0,233,27,1,0,0,0,234,235,5,15,0,0,235,236,3,4,2,0,236,237,
        5,16,0,0,237,244,1,0,0,0,238,241,3,30,15,0,239,240,5,20,0,0,240,
        242,3,30,15,0,241,239,1,0,0,0,241,242,1,0,0,0,242,244,1,0,0,0,243,
        234,1,0,0,0,243,238,1,0,0,0,244,29,1,0,0,0,245,247,7,1,0,0,246,245,
        1,0,0,0,246,247,1,0,0,0,247,248,1,0,0,0,248,249,7,2,0,0,249,31,1,
        0,0,0,250,251,5,28,0,0,251,252,5,17,0,0,252,257,3,34,17,0,253,254,
        7,3,0,0,254,256,3,34,17,0,255,253,1,0,0,0,256,259,1,0,0,0,257,255,
        1,0,0,0,257,258,1,0,0,0,258,260,1,0,0,0,259,257,1,0,0,0,260,261,
        5,18,0,0,261,262,5,49,0,0,262,263,3,26,13,0,263,284,1,0,0,0,264,
        265,5,55,0,0,265,266,3,36,18,0,266,267,5,36,0,0,267,284,1,0,0,0,
        268,269,5,57,0,0,269,270,5,49,0,0,270,284,3,26,13,0,271,274,5,37,
        0,0,272,273,5,49,0,0,273,275,3,26,13,0,274,272,1,0,0,0,274,275,1,
        0,0,0,275,284,1,0,0,0,276,281,5,58,0,0,277,278,5,17,0,0,278,279,
        3,50,25,0,279,280,5,18,0,0,280,282,1,0,0,0,281,277,1,0,0,0,281,282,
        1,0,0,0,282,284,1,0,0,0,283,250,1,0,0,0,283,264,1,0,0,0,283,268,
        1,0,0,0,283,271,1,0,0,0,283,276,1,0,0,0,284,33,1,0,0,0,285,288,3,
        26,13,0,286,287,5,22,0,0,287,289,5,1,0,0,288,286,1,0,0,0,288,289,
        1,0,0,0,289,35,1,0,0,0,290,292,3,38,19,0,291,290,1,0,0,0,291,292,
        1,0,0,0,292,299,1,0,0,0,293,295,5,23,0,0,294,296,3,38,19,0,295,294,
        1,0,0,0,295,296,1,0,0,0,296,298,1,0,0,0,297,293,1,0,0,0,298,301,
        1,0,0,0,299,297,1,0,0,0,299,300,1,0,0,0,300,303,1,0,0,0,301,299,
        1,0,0,0,302,304,3,40,20,0,303,302,1,0,0,0,303,304,1,0,0,0,304,37,
        1,0,0,0,305,306,3,4,2,0,306,307,5,22,0,0,307,308,3,26,13,0,308,39,
        1,0,0,0,309,310,5,30,0,0,310,313,5,1,0,0,311,312,5,22,0,0,312,314,
        5,1,0,0,313,311,1,0,0,0,313,314,1,0,0,0,314,315,1,0,0,0,315,316,
        5,49,0,0,316,323,3,42,21,0,317,319,5,23,0,0,318,320,3,42,21,0,319,
        318,1,0,0,0,319,320,1,0,0,0,320,322,1,0,0,0,321,317,1,0,0,0,322,
        325,1,0,0,0,323,321,1,0,0,0,323,324,1,0,0,0,324,41,1,0,0,0,325,323,
        1,0,0,0,326,327,3,60,30,0,327,328,5,22,0,0,328,329,5,15,0,0,329,
        330,3,36,18,0,330,331,5,16,0,0,331,43,1,0,0,0,332,334,3,46,23,0,
        333,332,1,0,0,0,333,334,1,0,0,0,334,341,1,0,0,0,335,337,5,23,0,0,
        336,338,3,46,23,0,337,336,1,0,0,0,337,338,1,0,0,0,338,340,1,0,0,
        0,339,335,1,0,0,0,340,343,1,0,0,0,341,339,1,0,0,0,341,342,1,0,0,
        0,342,45,1,0,0,0,343,341,1,0,0,0,344,345,5,2,0,0,345,347,5,22,0,
        0,346,348,3,46,23,0,347,346,1,0,0,0,347,348,1,0,0,0,348,435,1,0,
        0,0,349,353,5,1,0,0,350,352,3,56,28,0,351,350,1,0,0,0,352,355,1,
        0,0,0,353,351,1,0,0,0,353,354,1,0,0,0,354,358,1,0,0,0,355,353,1,
        0,0,0,356,357,7,4,0,0,357,359,3,50,25,0,358,356,1,0,0,0,358,359,
        1,0,0,0,359,435,1,0,0,0,360,361,5,40,0,0,361,435,5,2,0,0,362,363,
        5,29,0,0,363,364,3,44,22,0,364,365,5,36,0,0,365,435,1,0,0,0,366,
        367,5,41,0,0,367,368,3,50,25,0,368,370,5,59,0,0,369,371,3,46,23,
        0,370,369,1,0,0,0,370,371,1,0,0,0,371,376,1,0,0,0,372,374,5,35,0,
        0,373,375,3,46,23,0,374,373,1,0,0,0,374,375,1,0,0,0,375,377,1,0,
        0,0,376,372,1,0,0,0,376,377,1,0,0,0,377,435,1,0,0,0,378,379,5,30,
        0,0,379,380,3,50,25,0,380,381,5,49,0,0,381,388,3,48,24,0,382,384,
        5,23,0,0,383,385,3,48,24,0,384,383,1,0,0,0,384,385,1,0,0,0,385,387,
        1,0,0,0,386,382,1,0,0,0,387,390,1,0,0,0,388,386,1,0,0,0,388,389,
        1,0,0,0,389,396,1,0,0,0,390,388,1,0,0,0,391,393,5,51,0,0,392,394,
        5,22,0,0,393,392,1,0,0,0,393,394,1,0,0,0,394,395,1,0,0,0,395,397,
        3,44,22,0,396,391,1,0,0,0,396,397,1,0,0,0,397,398,1,0,0,0,398,399,
        5,36,0,0,399,435,1,0,0,0,400,401,5,66,0,0,401,402,3,50,25,0,402,
        404,5,33,0,0,403,405,3,46,23,0,404,403,1,0,0,0,404,405,1,0,0,0,405,
        435,1,0,0,0,406,407,5,56,0,0,407,408,3,44,22,0,408,409,5,63,0,0,
        409,410,3,50,25,0,410,435,1,0,0,0,411,412,5,38,0,0,412,413,5,1,0,
        0,413,414,5,24,0,0,414,415,3,50,25,0,415,416,7,5,0,0,416,417,3,50,
        25,0,417,419,5,33,0,0,418,420,3,46,23,0,419,418,1,0,0,0,419,420,
        1,0,0,0,420,435,1,0,0,0,421,422,5,67,0,0,422,427,3,54,27,0,423,424,
        5,21,0,0,424,426,3,54,27,0,425,423,1,0,0,0,426,429,1,0,0,0,427,425,
        1,0,0,0,427,428,1,0,0,0,428,430,1,0,0,0,429,427,1,0,0,0,430,432,
        5,33,0,0,431,433,3,46,23,0,432,431,1,0,0,0,432,433,1,0,0,0,433,435,
        1,0,0,0,434,344,1,0,0,0,434,349,1,0,0,0,434,360,1,0,0,0,434,362,
        1,0,0,0,434,366,1,0,0,0,434,378,1,0,0,0,434,400,1,0,0,0,434,406,
        1,0,0,0,434,411,1,0,0,0,434,421,1,0,0,0,435,47,1,0,0,0,436,437,3,
        60,30,0,437,439,5,22,0,0,438,440,3,46,23,0,439,438,1,0,0,0,439,440,
        1,0,0,0,440,49,1,0,0,0,441,446,3,52,26,0,442,443,7,6,0,0,443,445,
        3,52,26,0,444,442,1,0,0,0,445,448,1,0,0,0,446,444,1,0,0,0,446,447,
        1,0,0,0,447,51,1,0,0,0,448,446,1,0,0,0,449,453,5,1,0,0,450,452,3,
        56,28,0,451,450,1,0,0,0,452,455,1,0,0,0,453,451,1,0,0,0,453,454,
        1,0,0,0,454,469,1,0,0,0,455,453,1,0,0,0,456,469,7,7,0,0,457,458,
        7,8,0,0,458,469,3,52,26,0,459,460,5,15,0,0,460,461,3,50,25,0,461,
        462,5,16,0,0,462,469,1,0,0,0,463,465,5,17,0,0,464,466,3,60,30,0,
        465,464,1,0,0,0,465,466,1,0,0,0,466,467,1,0,0,0,467,469,5,18,0,0,
        468,449,1,0,0,0,468,456,1,0,0,0,468,457,1,0,0,0,468,459,1,0,0,0,
        468,463,1,0,0,0,469,53,1,0,0,0,470,474,5,1,0,0,471,473,3,56,28,0,
        472,471,1,0,0,0,473,476,1,0,0,0,474,472,1,0,0,0,474,475,1,0,0,0,
        475,55,1,0,0,0,476,474,1,0,0,0,477,478,5,17,0,0,478,483,3,50,25,
        0,479,480,5,21,0,0,480,482,3,50,25,0,481,479,1,0,0,0,482,485,1,0,
        0,0,483,481,1,0,0,0,483,484,1,0,0,0,484,486,1,0,0,0,485,483,1,0,
        0,0,486,487,5,18,0,0,487,503,1,0,0,0,488,489,5,19,0,0,489,503,5,
        1,0,0,490,503,5,25,0,0,491,492,5,15,0,0,492,497,3,58,29,0,493,494,
        5,21,0,0,494,496,3,58,29,0,495,493,1,0,0,0,496,499,1,0,0,0,497,495,
        1,0,0,0,497,498,1,0,0,0,498,500,1,0,0,0,499,497,1,0,0,0,500,501,
        5,16,0,0,501,503,1,0,0,0,502,477,1,0,0,0,502,488,1,0,0,0,502,490,
        1,0,0,0,502,491,1,0,0,0,503,57,1,0,0,0,504,509,3,50,25,0,505,506,
        5,22,0,0,506,508,3,50,25,0,507,505,1,0,0,0,508,511,1,0,0,0,509,507,
        1,0,0,0,509,510,1,0,0,0,510,513,1,0,0,0,511,509,1,0,0,0,512,514,
        5,1,0,0,513,512,1,0,0,0,513,514,1,0,0,0,514,59,1,0,0,0,515,520,3,
        62,31,0,516,517,5,21,0,0,517,519,3,62,31,0,518,516,1,0,0,0,519,522,
        1,0,0,0,520,518,1,0,0,0,520,521,1,0,0,0,521,61,1,0,0,0,522,520,1,
        0,0,0,523,526,3,50,25,0,524,525,5,20,0,0,525,527,3,50,25,0,526,524,
        1,0,0,0,526,527,1,0,0,0,527,63,1,0,0,0,69,70,76,90,96,103,109,120,
        126,137,144,148,156,164,170,176,178,198,202,210,217,223,227,232,
        241,243,246,257,274,281,283,288,291,295,299,303,313,319,323,333,
        337,341,347,353,358,370,374,376,384,388,393,396,404,419,427,432,
        434,439,446,453,465,468,474,483,497,502,509,513,520,526
    ]

class PascalParser ( Parser ):

    grammarFileName = "PascalParser.g4"

    atn = ATNDeserializer().deserialize(serializedATN())

    decisionsToDFA = [ DFA(ds, i) for i, ds in enumerate(atn.decisionToState) ]

    sharedContextCache = PredictionContextCache()

    literalNames = [  ]

    symbolicNames = [ "<INVALID>", "IDENTIFIER", "INTEGER", "REAL", "TEXT", 
                      "PLUS", "MINUS", "STAR", "SLASH", "EQUAL", "UNEQUAL", 
                      "LESS", "LESS_EQUAL", "GREATER", "GREATER_EQUAL", 
                      "LPAREN", "RPAREN", "LBRACKET", "RBRACKET", "DOT", 
                      "DOTDOT", "COMMA", "COLON", "SEMICOLON", "ASSIGN", 
                      "CARET", "AT", "AND", "ARRAY", "BEGIN", "CASE", "CONST", 
                      "DIV", "DO", "DOWNTO", "ELSE", "END", "FILE", "FOR", 
                      "FUNCTION", "GOTO", "IF", "IMPLEMENTATION", "IN", 
                      "INTERFACE", "LABEL", "MOD", "NIL", "NOT", "OF", "OR", 
                      "OTHERWISE", "PACKED", "PROCEDURE", "PROGRAM", "RECORD", 
                      "REPEAT", "SET", "STRING", "THEN", "TO", "TYPE", "UNIT", 
                      "UNTIL", "USES", "VAR", "WHILE", "WITH" ]

    RULE_compilation = 0
    RULE_usesClause = 1
    RULE_names = 2
    RULE_block = 3
    RULE_interfaceDeclaration = 4
    RULE_declaration = 5
    RULE_dataPart = 6
    RULE_constantDefinition = 7
    RULE_typeDefinition = 8
    RULE_variableDefinition = 9
    RULE_heading = 10
    RULE_parameterList = 11
    RULE_parameterGroup = 12
    RULE_typeDenoter = 13
    RULE_simpleType = 14
    RULE_bound = 15
    RULE_structuredType = 16
    RULE_indexType = 17
    RULE_fieldList = 18
    RULE_fieldSection = 19
    RULE_variantPart = 20
    RULE_variant = 21
    RULE_statements = 22
    RULE_statement = 23
    RULE_caseArm = 24
    RULE_expression = 25
    RULE_factor = 26
    RULE_designator = 27
    RULE_selector = 28
    RULE_argument = 29
    RULE_rangeList = 30
    RULE_valueRange = 31

    ruleNames =  [ "compilation", "usesClause", "names", "block", "interfaceDeclaration", 
                   "declaration", "dataPart", "constantDefinition", "typeDefinition", 
                   "variableDefinition", "heading", "parameterList", "parameterGroup", 
                   "typeDenoter", "simpleType", "bound", "structuredType", 
                   "indexType", "fieldList", "fieldSection", "variantPart", 
                   "variant", "statements", "statement", "caseArm", "expression", 
                   "factor", "designator", "selector", "argument", "rangeList", 
                   "valueRange" ]

    EOF = Token.EOF
    IDENTIFIER=1
    INTEGER=2
    REAL=3
    TEXT=4
    PLUS=5
    MINUS=6
    STAR=7
    SLASH=8
    EQUAL=9
    UNEQUAL=10
    LESS=11
    LESS_EQUAL=12
    GREATER=13
    GREATER_EQUAL=14
    LPAREN=15
    RPAREN=16
    LBRACKET=17
    RBRACKET=18
    DOT=19
    DOTDOT=20
    COMMA=21
    COLON=22
    SEMICOLON=23
    ASSIGN=24
    CARET=25
    AT=26
    AND=27
    ARRAY=28
    BEGIN=29
    CASE=30
    CONST=31
    DIV=32
    DO=33
    DOWNTO=34
    ELSE=35
    END=36
    FILE=37
    FOR=38
    FUNCTION=39
    GOTO=40
    IF=41
    IMPLEMENTATION=42
    IN=43
    INTERFACE=44
    LABEL=45
    MOD=46
    NIL=47
    NOT=48
    OF=49
    OR=50
    OTHERWISE=51
    PACKED=52
    PROCEDURE=53
    PROGRAM=54
    RECORD=55
    REPEAT=56
    SET=57
    STRING=58
    THEN=59
    TO=60
    TYPE=61
    UNIT=62
    UNTIL=63
    USES=64
    VAR=65
    WHILE=66
    WITH=67

    def __init__(self, input:TokenStream, output:TextIO = sys.stdout):
        super().__init__(input, output)
        self.checkVersion("4.13.2")
        self._interp = ParserATNSimulator(self, self.atn, self.decisionsToDFA, self.sharedContextCache)
        self._predicates = None




    class CompilationContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser


        def getRuleIndex(self):
            return PascalParser.RULE_compilation

     
        def copyFrom(self, ctx:ParserRuleContext):
            super().copyFrom(ctx)



    class UnitContext(CompilationContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a PascalParser.CompilationContext
            super().__init__(parser)
            self.name = None # Token
            self._usesClause = None # UsesClauseContext
            self.uses = list() # of UsesClauseContexts
            self._interfaceDeclaration = None # InterfaceDeclarationContext
            self.public = list() # of InterfaceDeclarationContexts
            self.divide = None # Token
            self._declaration = None # DeclarationContext
            self.private = list() # of DeclarationContexts
            self.copyFrom(ctx)

        def UNIT(self):
            return self.getToken(PascalParser.UNIT, 0)
        def SEMICOLON(self):
            return self.getToken(PascalParser.SEMICOLON, 0)
        def INTERFACE(self):
            return self.getToken(PascalParser.INTERFACE, 0)
        def END(self):
            return self.getToken(PascalParser.END, 0)
        def DOT(self):
            return self.getToken(PascalParser.DOT, 0)
        def EOF(self):
            return self.getToken(PascalParser.EOF, 0)
        def IDENTIFIER(self):
            return self.getToken(PascalParser.IDENTIFIER, 0)
        def IMPLEMENTATION(self):
            return self.getToken(PascalParser.IMPLEMENTATION, 0)
        def usesClause(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(PascalParser.UsesClauseContext)
            else:
                return self.getTypedRuleContext(PascalParser.UsesClauseContext,i)

        def interfaceDeclaration(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(PascalParser.InterfaceDeclarationContext)
            else:
                return self.getTypedRuleContext(PascalParser.InterfaceDeclarationContext,i)

        def declaration(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(PascalParser.DeclarationContext)
            else:
                return self.getTypedRuleContext(PascalParser.DeclarationContext,i)



    class ProgramContext(CompilationContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a PascalParser.CompilationContext
            super().__init__(parser)
            self.name = None # Token
            self.parameters = None # NamesContext
            self._usesClause = None # UsesClauseContext
            self.uses = list() # of UsesClauseContexts
            self.body = None # BlockContext
            self.copyFrom(ctx)

        def PROGRAM(self):
            return self.getToken(PascalParser.PROGRAM, 0)
        def SEMICOLON(self):
            return self.getToken(PascalParser.SEMICOLON, 0)
        def DOT(self):
            return self.getToken(PascalParser.DOT, 0)
        def EOF(self):
            return self.getToken(PascalParser.EOF, 0)
        def IDENTIFIER(self):
            return self.getToken(PascalParser.IDENTIFIER, 0)
        def block(self):
            return self.getTypedRuleContext(PascalParser.BlockContext,0)

        def LPAREN(self):
            return self.getToken(PascalParser.LPAREN, 0)
        def RPAREN(self):
            return self.getToken(PascalParser.RPAREN, 0)
        def names(self):
            return self.getTypedRuleContext(PascalParser.NamesContext,0)

        def usesClause(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(PascalParser.UsesClauseContext)
            else:
                return self.getTypedRuleContext(PascalParser.UsesClauseContext,i)




    def compilation(self):

        localctx = PascalParser.CompilationContext(self, self._ctx, self.state)
        self.enterRule(localctx, 0, self.RULE_compilation)
        self._la = 0 # Token type
        try:
            self.state = 109
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [54]:
                localctx = PascalParser.ProgramContext(self, localctx)
                self.enterOuterAlt(localctx, 1)
                self.state = 64
                self.match(PascalParser.PROGRAM)
                self.state = 65
                localctx.name = self.match(PascalParser.IDENTIFIER)
                self.state = 70
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==15:
                    self.state = 66
                    self.match(PascalParser.LPAREN)
                    self.state = 67
                    localctx.parameters = self.names()
                    self.state = 68
                    self.match(PascalParser.RPAREN)


                self.state = 72
                self.match(PascalParser.SEMICOLON)
                self.state = 76
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==64:
                    self.state = 73
                    localctx._usesClause = self.usesClause()
                    localctx.uses.append(localctx._usesClause)
                    self.state = 78
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 79
                localctx.body = self.block()
                self.state = 80
                self.match(PascalParser.DOT)
                self.state = 81
                self.match(PascalParser.EOF)
                pass
            elif token in [62]:
                localctx = PascalParser.UnitContext(self, localctx)
                self.enterOuterAlt(localctx, 2)
                self.state = 83
                self.match(PascalParser.UNIT)
                self.state = 84
                localctx.name = self.match(PascalParser.IDENTIFIER)
                self.state = 85
                self.match(PascalParser.SEMICOLON)
                self.state = 86
                self.match(PascalParser.INTERFACE)
                self.state = 90
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==64:
                    self.state = 87
                    localctx._usesClause = self.usesClause()
                    localctx.uses.append(localctx._usesClause)
                    self.state = 92
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 96
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while ((((_la - 31)) & ~0x3f) == 0 and ((1 << (_la - 31)) & 18257821953) != 0):
                    self.state = 93
                    localctx._interfaceDeclaration = self.interfaceDeclaration()
                    localctx.public.append(localctx._interfaceDeclaration)
                    self.state = 98
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 99
                localctx.divide = self.match(PascalParser.IMPLEMENTATION)
                self.state = 103
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while ((((_la - 31)) & ~0x3f) == 0 and ((1 << (_la - 31)) & 18257821953) != 0):
                    self.state = 100
                    localctx._declaration = self.declaration()
                    localctx.private.append(localctx._declaration)
                    self.state = 105
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 106
                self.match(PascalParser.END)
                self.state = 107
                self.match(PascalParser.DOT)
                self.state = 108
                self.match(PascalParser.EOF)
                pass
            else:
                raise NoViableAltException(self)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class UsesClauseContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self.units = None # NamesContext

        def USES(self):
            return self.getToken(PascalParser.USES, 0)

        def SEMICOLON(self):
            return self.getToken(PascalParser.SEMICOLON, 0)

        def names(self):
            return self.getTypedRuleContext(PascalParser.NamesContext,0)


        def getRuleIndex(self):
            return PascalParser.RULE_usesClause




    def usesClause(self):

        localctx = PascalParser.UsesClauseContext(self, self._ctx, self.state)
        self.enterRule(localctx, 2, self.RULE_usesClause)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 111
            self.match(PascalParser.USES)
            self.state = 112
            localctx.units = self.names()
            self.state = 113
            self.match(PascalParser.SEMICOLON)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class NamesContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self._IDENTIFIER = None # Token
            self.items = list() # of Tokens

        def IDENTIFIER(self, i:int=None):
            if i is None:
                return self.getTokens(PascalParser.IDENTIFIER)
            else:
                return self.getToken(PascalParser.IDENTIFIER, i)

        def COMMA(self, i:int=None):
            if i is None:
                return self.getTokens(PascalParser.COMMA)
            else:
                return self.getToken(PascalParser.COMMA, i)

        def getRuleIndex(self):
            return PascalParser.RULE_names




    def names(self):

        localctx = PascalParser.NamesContext(self, self._ctx, self.state)
        self.enterRule(localctx, 4, self.RULE_names)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 115
            localctx._IDENTIFIER = self.match(PascalParser.IDENTIFIER)
            localctx.items.append(localctx._IDENTIFIER)
            self.state = 120
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==21:
                self.state = 116
                self.match(PascalParser.COMMA)
                self.state = 117
                localctx._IDENTIFIER = self.match(PascalParser.IDENTIFIER)
                localctx.items.append(localctx._IDENTIFIER)
                self.state = 122
                self._errHandler.sync(self)
                _la = self._input.LA(1)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class BlockContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self._declaration = None # DeclarationContext
            self.declarations = list() # of DeclarationContexts
            self.body = None # StatementsContext
            self.closer = None # Token

        def BEGIN(self):
            return self.getToken(PascalParser.BEGIN, 0)

        def statements(self):
            return self.getTypedRuleContext(PascalParser.StatementsContext,0)


        def END(self):
            return self.getToken(PascalParser.END, 0)

        def declaration(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(PascalParser.DeclarationContext)
            else:
                return self.getTypedRuleContext(PascalParser.DeclarationContext,i)


        def getRuleIndex(self):
            return PascalParser.RULE_block




    def block(self):

        localctx = PascalParser.BlockContext(self, self._ctx, self.state)
        self.enterRule(localctx, 6, self.RULE_block)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 126
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while ((((_la - 31)) & ~0x3f) == 0 and ((1 << (_la - 31)) & 18257821953) != 0):
                self.state = 123
                localctx._declaration = self.declaration()
                localctx.declarations.append(localctx._declaration)
                self.state = 128
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 129
            self.match(PascalParser.BEGIN)
            self.state = 130
            localctx.body = self.statements()
            self.state = 131
            localctx.closer = self.match(PascalParser.END)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class InterfaceDeclarationContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self.part = None # DataPartContext
            self.header = None # HeadingContext

        def dataPart(self):
            return self.getTypedRuleContext(PascalParser.DataPartContext,0)


        def SEMICOLON(self):
            return self.getToken(PascalParser.SEMICOLON, 0)

        def heading(self):
            return self.getTypedRuleContext(PascalParser.HeadingContext,0)


        def getRuleIndex(self):
            return PascalParser.RULE_interfaceDeclaration




    def interfaceDeclaration(self):

        localctx = PascalParser.InterfaceDeclarationContext(self, self._ctx, self.state)
        self.enterRule(localctx, 8, self.RULE_interfaceDeclaration)
        try:
            self.state = 137
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [31, 45, 61, 65]:
                self.enterOuterAlt(localctx, 1)
                self.state = 133
                localctx.part = self.dataPart()
                pass
            elif token in [39, 53]:
                self.enterOuterAlt(localctx, 2)
                self.state = 134
                localctx.header = self.heading()
                self.state = 135
                self.match(PascalParser.SEMICOLON)
                pass
            else:
                raise NoViableAltException(self)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class DeclarationContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self.part = None # DataPartContext
            self.header = None # HeadingContext
            self.directive = None # Token
            self.body = None # BlockContext

        def dataPart(self):
            return self.getTypedRuleContext(PascalParser.DataPartContext,0)


        def SEMICOLON(self, i:int=None):
            if i is None:
                return self.getTokens(PascalParser.SEMICOLON)
            else:
                return self.getToken(PascalParser.SEMICOLON, i)

        def heading(self):
            return self.getTypedRuleContext(PascalParser.HeadingContext,0)


        def IDENTIFIER(self):
            return self.getToken(PascalParser.IDENTIFIER, 0)

        def block(self):
            return self.getTypedRuleContext(PascalParser.BlockContext,0)


        def getRuleIndex(self):
            return PascalParser.RULE_declaration




    def declaration(self):

        localctx = PascalParser.DeclarationContext(self, self._ctx, self.state)
        self.enterRule(localctx, 10, self.RULE_declaration)
        try:
            self.state = 148
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [31, 45, 61, 65]:
                self.enterOuterAlt(localctx, 1)
                self.state = 139
                localctx.part = self.dataPart()
                pass
            elif token in [39, 53]:
                self.enterOuterAlt(localctx, 2)
                self.state = 140
                localctx.header = self.heading()
                self.state = 141
                self.match(PascalParser.SEMICOLON)
                self.state = 144
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [1]:
                    self.state = 142
                    localctx.directive = self.match(PascalParser.IDENTIFIER)
                    pass
                elif token in [29, 31, 39, 45, 53, 61, 65]:
                    self.state = 143
                    localctx.body = self.block()
                    pass
                else:
                    raise NoViableAltException(self)

                self.state = 146
                self.match(PascalParser.SEMICOLON)
                pass
            else:
                raise NoViableAltException(self)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class DataPartContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser


        def getRuleIndex(self):
            return PascalParser.RULE_dataPart

     
        def copyFrom(self, ctx:ParserRuleContext):
            super().copyFrom(ctx)



    class LabelPartContext(DataPartContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a PascalParser.DataPartContext
            super().__init__(parser)
            self._INTEGER = None # Token
            self.labels = list() # of Tokens
            self.copyFrom(ctx)

        def LABEL(self):
            return self.getToken(PascalParser.LABEL, 0)
        def SEMICOLON(self):
            return self.getToken(PascalParser.SEMICOLON, 0)
        def INTEGER(self, i:int=None):
            if i is None:
                return self.getTokens(PascalParser.INTEGER)
            else:
                return self.getToken(PascalParser.INTEGER, i)
        def COMMA(self, i:int=None):
            if i is None:
                return self.getTokens(PascalParser.COMMA)
            else:
                return self.getToken(PascalParser.COMMA, i)


    class TypePartContext(DataPartContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a PascalParser.DataPartContext
            super().__init__(parser)
            self._typeDefinition = None # TypeDefinitionContext
            self.items = list() # of TypeDefinitionContexts
            self.copyFrom(ctx)

        def TYPE(self):
            return self.getToken(PascalParser.TYPE, 0)
        def typeDefinition(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(PascalParser.TypeDefinitionContext)
            else:
                return self.getTypedRuleContext(PascalParser.TypeDefinitionContext,i)



    class VariablePartContext(DataPartContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a PascalParser.DataPartContext
            super().__init__(parser)
            self._variableDefinition = None # VariableDefinitionContext
            self.items = list() # of VariableDefinitionContexts
            self.copyFrom(ctx)

        def VAR(self):
            return self.getToken(PascalParser.VAR, 0)
        def variableDefinition(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(PascalParser.VariableDefinitionContext)
            else:
                return self.getTypedRuleContext(PascalParser.VariableDefinitionContext,i)



    class ConstantPartContext(DataPartContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a PascalParser.DataPartContext
            super().__init__(parser)
            self._constantDefinition = None # ConstantDefinitionContext
            self.items = list() # of ConstantDefinitionContexts
            self.copyFrom(ctx)

        def CONST(self):
            return self.getToken(PascalParser.CONST, 0)
        def constantDefinition(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(PascalParser.ConstantDefinitionContext)
            else:
                return self.getTypedRuleContext(PascalParser.ConstantDefinitionContext,i)




    def dataPart(self):

        localctx = PascalParser.DataPartContext(self, self._ctx, self.state)
        self.enterRule(localctx, 12, self.RULE_dataPart)
        self._la = 0 # Token type
        try:
            self.state = 178
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [45]:
                localctx = PascalParser.LabelPartContext(self, localctx)
                self.enterOuterAlt(localctx, 1)
                self.state = 150
                self.match(PascalParser.LABEL)
                self.state = 151
                localctx._INTEGER = self.match(PascalParser.INTEGER)
                localctx.labels.append(localctx._INTEGER)
                self.state = 156
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==21:
                    self.state = 152
                    self.match(PascalParser.COMMA)
                    self.state = 153
                    localctx._INTEGER = self.match(PascalParser.INTEGER)
                    localctx.labels.append(localctx._INTEGER)
                    self.state = 158
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 159
                self.match(PascalParser.SEMICOLON)
                pass
            elif token in [31]:
                localctx = PascalParser.ConstantPartContext(self, localctx)
                self.enterOuterAlt(localctx, 2)
                self.state = 160
                self.match(PascalParser.CONST)
                self.state = 162 
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while True:
                    self.state = 161
                    localctx._constantDefinition = self.constantDefinition()
                    localctx.items.append(localctx._constantDefinition)
                    self.state = 164 
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if not (_la==1):
                        break

                pass
            elif token in [61]:
                localctx = PascalParser.TypePartContext(self, localctx)
                self.enterOuterAlt(localctx, 3)
                self.state = 166
                self.match(PascalParser.TYPE)
                self.state = 168 
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while True:
                    self.state = 167
                    localctx._typeDefinition = self.typeDefinition()
                    localctx.items.append(localctx._typeDefinition)
                    self.state = 170 
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if not (_la==1):
                        break

                pass
            elif token in [65]:
                localctx = PascalParser.VariablePartContext(self, localctx)
                self.enterOuterAlt(localctx, 4)
                self.state = 172
                self.match(PascalParser.VAR)
                self.state = 174 
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while True:
                    self.state = 173
                    localctx._variableDefinition = self.variableDefinition()
                    localctx.items.append(localctx._variableDefinition)
                    self.state = 176 
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if not (_la==1):
                        break

                pass
            else:
                raise NoViableAltException(self)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class ConstantDefinitionContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self.name = None # Token
            self.value = None # ExpressionContext

        def EQUAL(self):
            return self.getToken(PascalParser.EQUAL, 0)

        def SEMICOLON(self):
            return self.getToken(PascalParser.SEMICOLON, 0)

        def IDENTIFIER(self):
            return self.getToken(PascalParser.IDENTIFIER, 0)

        def expression(self):
            return self.getTypedRuleContext(PascalParser.ExpressionContext,0)


        def getRuleIndex(self):
            return PascalParser.RULE_constantDefinition




    def constantDefinition(self):

        localctx = PascalParser.ConstantDefinitionContext(self, self._ctx, self.state)
        self.enterRule(localctx, 14, self.RULE_constantDefinition)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 180
            localctx.name = self.match(PascalParser.IDENTIFIER)
            self.state = 181
            self.match(PascalParser.EQUAL)
            self.state = 182
            localctx.value = self.expression()
            self.state = 183
            self.match(PascalParser.SEMICOLON)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class TypeDefinitionContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self.name = None # Token
            self.denoter = None # TypeDenoterContext

        def EQUAL(self):
            return self.getToken(PascalParser.EQUAL, 0)

        def SEMICOLON(self):
            return self.getToken(PascalParser.SEMICOLON, 0)

        def IDENTIFIER(self):
            return self.getToken(PascalParser.IDENTIFIER, 0)

        def typeDenoter(self):
            return self.getTypedRuleContext(PascalParser.TypeDenoterContext,0)


        def getRuleIndex(self):
            return PascalParser.RULE_typeDefinition




    def typeDefinition(self):

        localctx = PascalParser.TypeDefinitionContext(self, self._ctx, self.state)
        self.enterRule(localctx, 16, self.RULE_typeDefinition)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 185
            localctx.name = self.match(PascalParser.IDENTIFIER)
            self.state = 186
            self.match(PascalParser.EQUAL)
            self.state = 187
            localctx.denoter = self.typeDenoter()
            self.state = 188
            self.match(PascalParser.SEMICOLON)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class VariableDefinitionContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self.declared = None # NamesContext
            self.denoter = None # TypeDenoterContext

        def COLON(self):
            return self.getToken(PascalParser.COLON, 0)

        def SEMICOLON(self):
            return self.getToken(PascalParser.SEMICOLON, 0)

        def names(self):
            return self.getTypedRuleContext(PascalParser.NamesContext,0)


        def typeDenoter(self):
            return self.getTypedRuleContext(PascalParser.TypeDenoterContext,0)


        def getRuleIndex(self):
            return PascalParser.RULE_variableDefinition




    def variableDefinition(self):

        localctx = PascalParser.VariableDefinitionContext(self, self._ctx, self.state)
        self.enterRule(localctx, 18, self.RULE_variableDefinition)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 190
            localctx.declared = self.names()
            self.state = 191
            self.match(PascalParser.COLON)
            self.state = 192
            localctx.denoter = self.typeDenoter()
            self.state = 193
            self.match(PascalParser.SEMICOLON)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class HeadingContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self.declared = None # NamesContext
            self.parameters = None # ParameterListContext
            self.result = None # TypeDenoterContext

        def PROCEDURE(self):
            return self.getToken(PascalParser.PROCEDURE, 0)

        def FUNCTION(self):
            return self.getToken(PascalParser.FUNCTION, 0)

        def names(self):
            return self.getTypedRuleContext(PascalParser.NamesContext,0)


        def COLON(self):
            return self.getToken(PascalParser.COLON, 0)

        def parameterList(self):
            return self.getTypedRuleContext(PascalParser.ParameterListContext,0)


        def typeDenoter(self):
            return self.getTypedRuleContext(PascalParser.TypeDenoterContext,0)


        def getRuleIndex(self):
            return PascalParser.RULE_heading




    def heading(self):

        localctx = PascalParser.HeadingContext(self, self._ctx, self.state)
        self.enterRule(localctx, 20, self.RULE_heading)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 195
            _la = self._input.LA(1)
            if not(_la==39 or _la==53):
                self._errHandler.recoverInline(self)
            else:
                self._errHandler.reportMatch(self)
                self.consume()
            self.state = 196
            localctx.declared = self.names()
            self.state = 198
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==15:
                self.state = 197
                localctx.parameters = self.parameterList()


            self.state = 202
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==22:
                self.state = 200
                self.match(PascalParser.COLON)
                self.state = 201
                localctx.result = self.typeDenoter()


        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class ParameterListContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self._parameterGroup = None # ParameterGroupContext
            self.groups = list() # of ParameterGroupContexts

        def LPAREN(self):
            return self.getToken(PascalParser.LPAREN, 0)

        def RPAREN(self):
            return self.getToken(PascalParser.RPAREN, 0)

        def parameterGroup(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(PascalParser.ParameterGroupContext)
            else:
                return self.getTypedRuleContext(PascalParser.ParameterGroupContext,i)


        def SEMICOLON(self, i:int=None):
            if i is None:
                return self.getTokens(PascalParser.SEMICOLON)
            else:
                return self.getToken(PascalParser.SEMICOLON, i)

        def getRuleIndex(self):
            return PascalParser.RULE_parameterList




    def parameterList(self):

        localctx = PascalParser.ParameterListContext(self, self._ctx, self.state)
        self.enterRule(localctx, 22, self.RULE_parameterList)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 204
            self.match(PascalParser.LPAREN)
            self.state = 205
            localctx._parameterGroup = self.parameterGroup()
            localctx.groups.append(localctx._parameterGroup)
            self.state = 210
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==23:
                self.state = 206
                self.match(PascalParser.SEMICOLON)
                self.state = 207
                localctx._parameterGroup = self.parameterGroup()
                localctx.groups.append(localctx._parameterGroup)
                self.state = 212
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 213
            self.match(PascalParser.RPAREN)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class ParameterGroupContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self.header = None # HeadingContext
            self.byReference = None # Token
            self.declared = None # NamesContext
            self.denoter = None # TypeDenoterContext

        def heading(self):
            return self.getTypedRuleContext(PascalParser.HeadingContext,0)


        def COLON(self):
            return self.getToken(PascalParser.COLON, 0)

        def names(self):
            return self.getTypedRuleContext(PascalParser.NamesContext,0)


        def typeDenoter(self):
            return self.getTypedRuleContext(PascalParser.TypeDenoterContext,0)


        def VAR(self):
            return self.getToken(PascalParser.VAR, 0)

        def getRuleIndex(self):
            return PascalParser.RULE_parameterGroup




    def parameterGroup(self):

        localctx = PascalParser.ParameterGroupContext(self, self._ctx, self.state)
        self.enterRule(localctx, 24, self.RULE_parameterGroup)
        self._la = 0 # Token type
        try:
            self.state = 223
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [39, 53]:
                self.enterOuterAlt(localctx, 1)
                self.state = 215
                localctx.header = self.heading()
                pass
            elif token in [1, 65]:
                self.enterOuterAlt(localctx, 2)
                self.state = 217
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==65:
                    self.state = 216
                    localctx.byReference = self.match(PascalParser.VAR)


                self.state = 219
                localctx.declared = self.names()
                self.state = 220
                self.match(PascalParser.COLON)
                self.state = 221
                localctx.denoter = self.typeDenoter()
                pass
            else:
                raise NoViableAltException(self)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class TypeDenoterContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self.simple = None # SimpleTypeContext
            self.packing = None # Token
            self.structured = None # StructuredTypeContext
            self.target = None # Token

        def simpleType(self):
            return self.getTypedRuleContext(PascalParser.SimpleTypeContext,0)


        def structuredType(self):
            return self.getTypedRuleContext(PascalParser.StructuredTypeContext,0)


        def PACKED(self):
            return self.getToken(PascalParser.PACKED, 0)

        def CARET(self):
            return self.getToken(PascalParser.CARET, 0)

        def IDENTIFIER(self):
            return self.getToken(PascalParser.IDENTIFIER, 0)

        def getRuleIndex(self):
            return PascalParser.RULE_typeDenoter




    def typeDenoter(self):

        localctx = PascalParser.TypeDenoterContext(self, self._ctx, self.state)
        self.enterRule(localctx, 26, self.RULE_typeDenoter)
        self._la = 0 # Token type
        try:
            self.state = 232
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [1, 2, 3, 4, 5, 6, 15]:
                self.enterOuterAlt(localctx, 1)
                self.state = 225
                localctx.simple = self.simpleType()
                pass
            elif token in [28, 37, 52, 55, 57, 58]:
                self.enterOuterAlt(localctx, 2)
                self.state = 227
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==52:
                    self.state = 226
                    localctx.packing = self.match(PascalParser.PACKED)


                self.state = 229
                localctx.structured = self.structuredType()
                pass
            elif token in [25]:
                self.enterOuterAlt(localctx, 3)
                self.state = 230
                self.match(PascalParser.CARET)
                self.state = 231
                localctx.target = self.match(PascalParser.IDENTIFIER)
                pass
            else:
                raise NoViableAltException(self)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class SimpleTypeContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser


        def getRuleIndex(self):
            return PascalParser.RULE_simpleType

     
        def copyFrom(self, ctx:ParserRuleContext):
            super().copyFrom(ctx)



    class NameOrSubrangeContext(SimpleTypeContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a PascalParser.SimpleTypeContext
            super().__init__(parser)
            self.low = None # BoundContext
            self.high = None # BoundContext
            self.copyFrom(ctx)

        def bound(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(PascalParser.BoundContext)
            else:
                return self.getTypedRuleContext(PascalParser.BoundContext,i)

        def DOTDOT(self):
            return self.getToken(PascalParser.DOTDOT, 0)


    class EnumerationContext(SimpleTypeContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a PascalParser.SimpleTypeContext
            super().__init__(parser)
            self.declared = None # NamesContext
            self.copyFrom(ctx)

        def LPAREN(self):
            return self.getToken(PascalParser.LPAREN, 0)
        def RPAREN(self):
            return self.getToken(PascalParser.RPAREN, 0)
        def names(self):
            return self.getTypedRuleContext(PascalParser.NamesContext,0)




    def simpleType(self):

        localctx = PascalParser.SimpleTypeContext(self, self._ctx, self.state)
        self.enterRule(localctx, 28, self.RULE_simpleType)
        self._la = 0 # Token type
        try:
            self.state = 243
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [15]:
                localctx = PascalParser.EnumerationContext(self, localctx)
                self.enterOuterAlt(localctx, 1)
                self.state = 234
                self.match(PascalParser.LPAREN)
                self.state = 235
                localctx.declared = self.names()
                self.state = 236
                self.match(PascalParser.RPAREN)
                pass
            elif token in [1, 2, 3, 4, 5, 6]:
                localctx = PascalParser.NameOrSubrangeContext(self, localctx)
                self.enterOuterAlt(localctx, 2)
                self.state = 238
                localctx.low = self.bound()
                self.state = 241
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==20:
                    self.state = 239
                    self.match(PascalParser.DOTDOT)
                    self.state = 240
                    localctx.high = self.bound()


                pass
            else:
                raise NoViableAltException(self)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class BoundContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self.sign = None # Token
            self.value = None # Token

        def IDENTIFIER(self):
            return self.getToken(PascalParser.IDENTIFIER, 0)

        def INTEGER(self):
            return self.getToken(PascalParser.INTEGER, 0)

        def REAL(self):
            return self.getToken(PascalParser.REAL, 0)

        def TEXT(self):
            return self.getToken(PascalParser.TEXT, 0)

        def PLUS(self):
            return self.getToken(PascalParser.PLUS, 0)

        def MINUS(self):
            return self.getToken(PascalParser.MINUS, 0)

        def getRuleIndex(self):
            return PascalParser.RULE_bound




    def bound(self):

        localctx = PascalParser.BoundContext(self, self._ctx, self.state)
        self.enterRule(localctx, 30, self.RULE_bound)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 246
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==5 or _la==6:
                self.state = 245
                localctx.sign = self._input.LT(1)
                _la = self._input.LA(1)
                if not(_la==5 or _la==6):
                    localctx.sign = self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()


            self.state = 248
            localctx.value = self._input.LT(1)
            _la = self._input.LA(1)
            if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 30) != 0)):
                localctx.value = self._errHandler.recoverInline(self)
            else:
                self._errHandler.reportMatch(self)
                self.consume()
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class StructuredTypeContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser


        def getRuleIndex(self):
            return PascalParser.RULE_structuredType

     
        def copyFrom(self, ctx:ParserRuleContext):
            super().copyFrom(ctx)



    class ArrayTypeContext(StructuredTypeContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a PascalParser.StructuredTypeContext
            super().__init__(parser)
            self._indexType = None # IndexTypeContext
            self.indexes = list() # of IndexTypeContexts
            self._COMMA = None # Token
            self.separators = list() # of Tokens
            self._SEMICOLON = None # Token
            self._tset726 = None # Token
            self.element = None # TypeDenoterContext
            self.copyFrom(ctx)

        def ARRAY(self):
            return self.getToken(PascalParser.ARRAY, 0)
        def LBRACKET(self):
            return self.getToken(PascalParser.LBRACKET, 0)
        def RBRACKET(self):
            return self.getToken(PascalParser.RBRACKET, 0)
        def OF(self):
            return self.getToken(PascalParser.OF, 0)
        def indexType(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(PascalParser.IndexTypeContext)
            else:
                return self.getTypedRuleContext(PascalParser.IndexTypeContext,i)

        def typeDenoter(self):
            return self.getTypedRuleContext(PascalParser.TypeDenoterContext,0)

        def COMMA(self, i:int=None):
            if i is None:
                return self.getTokens(PascalParser.COMMA)
            else:
                return self.getToken(PascalParser.COMMA, i)
        def SEMICOLON(self, i:int=None):
            if i is None:
                return self.getTokens(PascalParser.SEMICOLON)
            else:
                return self.getToken(PascalParser.SEMICOLON, i)


    class RecordTypeContext(StructuredTypeContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a PascalParser.StructuredTypeContext
            super().__init__(parser)
            self.fields = None # FieldListContext
            self.copyFrom(ctx)

        def RECORD(self):
            return self.getToken(PascalParser.RECORD, 0)
        def END(self):
            return self.getToken(PascalParser.END, 0)
        def fieldList(self):
            return self.getTypedRuleContext(PascalParser.FieldListContext,0)



    class StringTypeContext(StructuredTypeContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a PascalParser.StructuredTypeContext
            super().__init__(parser)
            self.capacity = None # ExpressionContext
            self.copyFrom(ctx)

        def STRING(self):
            return self.getToken(PascalParser.STRING, 0)
        def LBRACKET(self):
            return self.getToken(PascalParser.LBRACKET, 0)
        def RBRACKET(self):
            return self.getToken(PascalParser.RBRACKET, 0)
        def expression(self):
            return self.getTypedRuleContext(PascalParser.ExpressionContext,0)



    class SetTypeContext(StructuredTypeContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a PascalParser.StructuredTypeContext
            super().__init__(parser)
            self.element = None # TypeDenoterContext
            self.copyFrom(ctx)

        def SET(self):
            return self.getToken(PascalParser.SET, 0)
        def OF(self):
            return self.getToken(PascalParser.OF, 0)
        def typeDenoter(self):
            return self.getTypedRuleContext(PascalParser.TypeDenoterContext,0)



    class FileTypeContext(StructuredTypeContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a PascalParser.StructuredTypeContext
            super().__init__(parser)
            self.element = None # TypeDenoterContext
            self.copyFrom(ctx)

        def FILE(self):
            return self.getToken(PascalParser.FILE, 0)
        def OF(self):
            return self.getToken(PascalParser.OF, 0)
        def typeDenoter(self):
            return self.getTypedRuleContext(PascalParser.TypeDenoterContext,0)




    def structuredType(self):

        localctx = PascalParser.StructuredTypeContext(self, self._ctx, self.state)
        self.enterRule(localctx, 32, self.RULE_structuredType)
        self._la = 0 # Token type
        try:
            self.state = 283
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [28]:
                localctx = PascalParser.ArrayTypeContext(self, localctx)
                self.enterOuterAlt(localctx, 1)
                self.state = 250
                self.match(PascalParser.ARRAY)
                self.state = 251
                self.match(PascalParser.LBRACKET)
                self.state = 252
                localctx._indexType = self.indexType()
                localctx.indexes.append(localctx._indexType)
                self.state = 257
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==21 or _la==23:
                    self.state = 253
                    localctx._tset726 = self._input.LT(1)
                    _la = self._input.LA(1)
                    if not(_la==21 or _la==23):
                        localctx._tset726 = self._errHandler.recoverInline(self)
                    else:
                        self._errHandler.reportMatch(self)
                        self.consume()
                    localctx.separators.append(localctx._tset726)
                    self.state = 254
                    localctx._indexType = self.indexType()
                    localctx.indexes.append(localctx._indexType)
                    self.state = 259
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 260
                self.match(PascalParser.RBRACKET)
                self.state = 261
                self.match(PascalParser.OF)
                self.state = 262
                localctx.element = self.typeDenoter()
                pass
            elif token in [55]:
                localctx = PascalParser.RecordTypeContext(self, localctx)
                self.enterOuterAlt(localctx, 2)
                self.state = 264
                self.match(PascalParser.RECORD)
                self.state = 265
                localctx.fields = self.fieldList()
                self.state = 266
                self.match(PascalParser.END)
                pass
            elif token in [57]:
                localctx = PascalParser.SetTypeContext(self, localctx)
                self.enterOuterAlt(localctx, 3)
                self.state = 268
                self.match(PascalParser.SET)
                self.state = 269
                self.match(PascalParser.OF)
                self.state = 270
                localctx.element = self.typeDenoter()
                pass
            elif token in [37]:
                localctx = PascalParser.FileTypeContext(self, localctx)
                self.enterOuterAlt(localctx, 4)
                self.state = 271
                self.match(PascalParser.FILE)
                self.state = 274
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==49:
                    self.state = 272
                    self.match(PascalParser.OF)
                    self.state = 273
                    localctx.element = self.typeDenoter()


                pass
            elif token in [58]:
                localctx = PascalParser.StringTypeContext(self, localctx)
                self.enterOuterAlt(localctx, 5)
                self.state = 276
                self.match(PascalParser.STRING)
                self.state = 281
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==17:
                    self.state = 277
                    self.match(PascalParser.LBRACKET)
                    self.state = 278
                    localctx.capacity = self.expression()
                    self.state = 279
                    self.match(PascalParser.RBRACKET)


                pass
            else:
                raise NoViableAltException(self)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class IndexTypeContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self.denoter = None # TypeDenoterContext
            self.boundType = None # Token

        def typeDenoter(self):
            return self.getTypedRuleContext(PascalParser.TypeDenoterContext,0)


        def COLON(self):
            return self.getToken(PascalParser.COLON, 0)

        def IDENTIFIER(self):
            return self.getToken(PascalParser.IDENTIFIER, 0)

        def getRuleIndex(self):
            return PascalParser.RULE_indexType




    def indexType(self):

        localctx = PascalParser.IndexTypeContext(self, self._ctx, self.state)
        self.enterRule(localctx, 34, self.RULE_indexType)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 285
            localctx.denoter = self.typeDenoter()
            self.state = 288
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==22:
                self.state = 286
                self.match(PascalParser.COLON)
                self.state = 287
                localctx.boundType = self.match(PascalParser.IDENTIFIER)


        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class FieldListContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self._fieldSection = None # FieldSectionContext
            self.sections = list() # of FieldSectionContexts
            self.variants = None # VariantPartContext

        def SEMICOLON(self, i:int=None):
            if i is None:
                return self.getTokens(PascalParser.SEMICOLON)
            else:
                return self.getToken(PascalParser.SEMICOLON, i)

        def fieldSection(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(PascalParser.FieldSectionContext)
            else:
                return self.getTypedRuleContext(PascalParser.FieldSectionContext,i)


        def variantPart(self):
            return self.getTypedRuleContext(PascalParser.VariantPartContext,0)


        def getRuleIndex(self):
            return PascalParser.RULE_fieldList




    def fieldList(self):

        localctx = PascalParser.FieldListContext(self, self._ctx, self.state)
        self.enterRule(localctx, 36, self.RULE_fieldList)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 291
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==1:
                self.state = 290
                localctx._fieldSection = self.fieldSection()
                localctx.sections.append(localctx._fieldSection)


            self.state = 299
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==23:
                self.state = 293
                self.match(PascalParser.SEMICOLON)
                self.state = 295
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==1:
                    self.state = 294
                    localctx._fieldSection = self.fieldSection()
                    localctx.sections.append(localctx._fieldSection)


                self.state = 301
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 303
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==30:
                self.state = 302
                localctx.variants = self.variantPart()


        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class FieldSectionContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self.declared = None # NamesContext
            self.denoter = None # TypeDenoterContext

        def COLON(self):
            return self.getToken(PascalParser.COLON, 0)

        def names(self):
            return self.getTypedRuleContext(PascalParser.NamesContext,0)


        def typeDenoter(self):
            return self.getTypedRuleContext(PascalParser.TypeDenoterContext,0)


        def getRuleIndex(self):
            return PascalParser.RULE_fieldSection




    def fieldSection(self):

        localctx = PascalParser.FieldSectionContext(self, self._ctx, self.state)
        self.enterRule(localctx, 38, self.RULE_fieldSection)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 305
            localctx.declared = self.names()
            self.state = 306
            self.match(PascalParser.COLON)
            self.state = 307
            localctx.denoter = self.typeDenoter()
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class VariantPartContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self.first = None # Token
            self.second = None # Token
            self._variant = None # VariantContext
            self.variants = list() # of VariantContexts

        def CASE(self):
            return self.getToken(PascalParser.CASE, 0)

        def OF(self):
            return self.getToken(PascalParser.OF, 0)

        def IDENTIFIER(self, i:int=None):
            if i is None:
                return self.getTokens(PascalParser.IDENTIFIER)
            else:
                return self.getToken(PascalParser.IDENTIFIER, i)

        def variant(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(PascalParser.VariantContext)
            else:
                return self.getTypedRuleContext(PascalParser.VariantContext,i)


        def COLON(self):
            return self.getToken(PascalParser.COLON, 0)

        def SEMICOLON(self, i:int=None):
            if i is None:
                return self.getTokens(PascalParser.SEMICOLON)
            else:
                return self.getToken(PascalParser.SEMICOLON, i)

        def getRuleIndex(self):
            return PascalParser.RULE_variantPart




    def variantPart(self):

        localctx = PascalParser.VariantPartContext(self, self._ctx, self.state)
        self.enterRule(localctx, 40, self.RULE_variantPart)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 309
            self.match(PascalParser.CASE)
            self.state = 310
            localctx.first = self.match(PascalParser.IDENTIFIER)
            self.state = 313
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==22:
                self.state = 311
                self.match(PascalParser.COLON)
                self.state = 312
                localctx.second = self.match(PascalParser.IDENTIFIER)


            self.state = 315
            self.match(PascalParser.OF)
            self.state = 316
            localctx._variant = self.variant()
            localctx.variants.append(localctx._variant)
            self.state = 323
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==23:
                self.state = 317
                self.match(PascalParser.SEMICOLON)
                self.state = 319
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if (((_la) & ~0x3f) == 0 and ((1 << _la) & 422212532338814) != 0):
                    self.state = 318
                    localctx._variant = self.variant()
                    localctx.variants.append(localctx._variant)


                self.state = 325
                self._errHandler.sync(self)
                _la = self._input.LA(1)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class VariantContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self.labels = None # RangeListContext
            self.fields = None # FieldListContext

        def COLON(self):
            return self.getToken(PascalParser.COLON, 0)

        def LPAREN(self):
            return self.getToken(PascalParser.LPAREN, 0)

        def RPAREN(self):
            return self.getToken(PascalParser.RPAREN, 0)

        def rangeList(self):
            return self.getTypedRuleContext(PascalParser.RangeListContext,0)


        def fieldList(self):
            return self.getTypedRuleContext(PascalParser.FieldListContext,0)


        def getRuleIndex(self):
            return PascalParser.RULE_variant




    def variant(self):

        localctx = PascalParser.VariantContext(self, self._ctx, self.state)
        self.enterRule(localctx, 42, self.RULE_variant)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 326
            localctx.labels = self.rangeList()
            self.state = 327
            self.match(PascalParser.COLON)
            self.state = 328
            self.match(PascalParser.LPAREN)
            self.state = 329
            localctx.fields = self.fieldList()
            self.state = 330
            self.match(PascalParser.RPAREN)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class StatementsContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self._statement = None # StatementContext
            self.items = list() # of StatementContexts

        def SEMICOLON(self, i:int=None):
            if i is None:
                return self.getTokens(PascalParser.SEMICOLON)
            else:
                return self.getToken(PascalParser.SEMICOLON, i)

        def statement(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(PascalParser.StatementContext)
            else:
                return self.getTypedRuleContext(PascalParser.StatementContext,i)


        def getRuleIndex(self):
            return PascalParser.RULE_statements




    def statements(self):

        localctx = PascalParser.StatementsContext(self, self._ctx, self.state)
        self.enterRule(localctx, 44, self.RULE_statements)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 333
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if (((_la) & ~0x3f) == 0 and ((1 << _la) & 72061169061330950) != 0) or _la==66 or _la==67:
                self.state = 332
                localctx._statement = self.statement()
                localctx.items.append(localctx._statement)


            self.state = 341
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==23:
                self.state = 335
                self.match(PascalParser.SEMICOLON)
                self.state = 337
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if (((_la) & ~0x3f) == 0 and ((1 << _la) & 72061169061330950) != 0) or _la==66 or _la==67:
                    self.state = 336
                    localctx._statement = self.statement()
                    localctx.items.append(localctx._statement)


                self.state = 343
                self._errHandler.sync(self)
                _la = self._input.LA(1)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class StatementContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser


        def getRuleIndex(self):
            return PascalParser.RULE_statement

     
        def copyFrom(self, ctx:ParserRuleContext):
            super().copyFrom(ctx)



    class WhileStatementContext(StatementContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a PascalParser.StatementContext
            super().__init__(parser)
            self.condition = None # ExpressionContext
            self.body = None # StatementContext
            self.copyFrom(ctx)

        def WHILE(self):
            return self.getToken(PascalParser.WHILE, 0)
        def DO(self):
            return self.getToken(PascalParser.DO, 0)
        def expression(self):
            return self.getTypedRuleContext(PascalParser.ExpressionContext,0)

        def statement(self):
            return self.getTypedRuleContext(PascalParser.StatementContext,0)



    class LabelledStatementContext(StatementContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a PascalParser.StatementContext
            super().__init__(parser)
            self.label = None # Token
            self.body = None # StatementContext
            self.copyFrom(ctx)

        def COLON(self):
            return self.getToken(PascalParser.COLON, 0)
        def INTEGER(self):
            return self.getToken(PascalParser.INTEGER, 0)
        def statement(self):
            return self.getTypedRuleContext(PascalParser.StatementContext,0)



    class RepeatStatementContext(StatementContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a PascalParser.StatementContext
            super().__init__(parser)
            self.body = None # StatementsContext
            self.condition = None # ExpressionContext
            self.copyFrom(ctx)

        def REPEAT(self):
            return self.getToken(PascalParser.REPEAT, 0)
        def UNTIL(self):
            return self.getToken(PascalParser.UNTIL, 0)
        def statements(self):
            return self.getTypedRuleContext(PascalParser.StatementsContext,0)

        def expression(self):
            return self.getTypedRuleContext(PascalParser.ExpressionContext,0)



    class SimpleStatementContext(StatementContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a PascalParser.StatementContext
            super().__init__(parser)
            self.name = None # Token
            self._selector = None # SelectorContext
            self.selectors = list() # of SelectorContexts
            self.operator = None # Token
            self.value = None # ExpressionContext
            self.copyFrom(ctx)

        def IDENTIFIER(self):
            return self.getToken(PascalParser.IDENTIFIER, 0)
        def selector(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(PascalParser.SelectorContext)
            else:
                return self.getTypedRuleContext(PascalParser.SelectorContext,i)

        def expression(self):
            return self.getTypedRuleContext(PascalParser.ExpressionContext,0)

        def ASSIGN(self):
            return self.getToken(PascalParser.ASSIGN, 0)
        def EQUAL(self):
            return self.getToken(PascalParser.EQUAL, 0)


    class CaseStatementContext(StatementContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a PascalParser.StatementContext
            super().__init__(parser)
            self.subject = None # ExpressionContext
            self._caseArm = None # CaseArmContext
            self.arms = list() # of CaseArmContexts
            self.fallback = None # Token
            self.otherwise = None # StatementsContext
            self.copyFrom(ctx)

        def CASE(self):
            return self.getToken(PascalParser.CASE, 0)
        def OF(self):
            return self.getToken(PascalParser.OF, 0)
        def END(self):
            return self.getToken(PascalParser.END, 0)
        def expression(self):
            return self.getTypedRuleContext(PascalParser.ExpressionContext,0)

        def caseArm(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(PascalParser.CaseArmContext)
            else:
                return self.getTypedRuleContext(PascalParser.CaseArmContext,i)

        def SEMICOLON(self, i:int=None):
            if i is None:
                return self.getTokens(PascalParser.SEMICOLON)
            else:
                return self.getToken(PascalParser.SEMICOLON, i)
        def OTHERWISE(self):
            return self.getToken(PascalParser.OTHERWISE, 0)
        def statements(self):
            return self.getTypedRuleContext(PascalParser.StatementsContext,0)

        def COLON(self):
            return self.getToken(PascalParser.COLON, 0)


    class CompoundStatementContext(StatementContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a PascalParser.StatementContext
            super().__init__(parser)
            self.body = None # StatementsContext
            self.copyFrom(ctx)

        def BEGIN(self):
            return self.getToken(PascalParser.BEGIN, 0)
        def END(self):
            return self.getToken(PascalParser.END, 0)
        def statements(self):
            return self.getTypedRuleContext(PascalParser.StatementsContext,0)



    class ForStatementContext(StatementContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a PascalParser.StatementContext
            super().__init__(parser)
            self.name = None # Token
            self.first = None # ExpressionContext
            self.direction = None # Token
            self.last = None # ExpressionContext
            self.body = None # StatementContext
            self.copyFrom(ctx)

        def FOR(self):
            return self.getToken(PascalParser.FOR, 0)
        def ASSIGN(self):
            return self.getToken(PascalParser.ASSIGN, 0)
        def DO(self):
            return self.getToken(PascalParser.DO, 0)
        def IDENTIFIER(self):
            return self.getToken(PascalParser.IDENTIFIER, 0)
        def expression(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(PascalParser.ExpressionContext)
            else:
                return self.getTypedRuleContext(PascalParser.ExpressionContext,i)

        def TO(self):
            return self.getToken(PascalParser.TO, 0)
        def DOWNTO(self):
            return self.getToken(PascalParser.DOWNTO, 0)
        def statement(self):
            return self.getTypedRuleContext(PascalParser.StatementContext,0)



    class IfStatementContext(StatementContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a PascalParser.StatementContext
            super().__init__(parser)
            self.condition = None # ExpressionContext
            self.then = None # StatementContext
            self.otherwise = None # StatementContext
            self.copyFrom(ctx)

        def IF(self):
            return self.getToken(PascalParser.IF, 0)
        def THEN(self):
            return self.getToken(PascalParser.THEN, 0)
        def expression(self):
            return self.getTypedRuleContext(PascalParser.ExpressionContext,0)

        def ELSE(self):
            return self.getToken(PascalParser.ELSE, 0)
        def statement(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(PascalParser.StatementContext)
            else:
                return self.getTypedRuleContext(PascalParser.StatementContext,i)



    class GotoStatementContext(StatementContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a PascalParser.StatementContext
            super().__init__(parser)
            self.label = None # Token
            self.copyFrom(ctx)

        def GOTO(self):
            return self.getToken(PascalParser.GOTO, 0)
        def INTEGER(self):
            return self.getToken(PascalParser.INTEGER, 0)


    class WithStatementContext(StatementContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a PascalParser.StatementContext
            super().__init__(parser)
            self._designator = None # DesignatorContext
            self.records = list() # of DesignatorContexts
            self.body = None # StatementContext
            self.copyFrom(ctx)

        def WITH(self):
            return self.getToken(PascalParser.WITH, 0)
        def DO(self):
            return self.getToken(PascalParser.DO, 0)
        def designator(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(PascalParser.DesignatorContext)
            else:
                return self.getTypedRuleContext(PascalParser.DesignatorContext,i)

        def COMMA(self, i:int=None):
            if i is None:
                return self.getTokens(PascalParser.COMMA)
            else:
                return self.getToken(PascalParser.COMMA, i)
        def statement(self):
            return self.getTypedRuleContext(PascalParser.StatementContext,0)




    def statement(self):

        localctx = PascalParser.StatementContext(self, self._ctx, self.state)
        self.enterRule(localctx, 46, self.RULE_statement)
        self._la = 0 # Token type
        try:
            self.state = 434
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [2]:
                localctx = PascalParser.LabelledStatementContext(self, localctx)
                self.enterOuterAlt(localctx, 1)
                self.state = 344
                localctx.label = self.match(PascalParser.INTEGER)
                self.state = 345
                self.match(PascalParser.COLON)
                self.state = 347
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if (((_la) & ~0x3f) == 0 and ((1 << _la) & 72061169061330950) != 0) or _la==66 or _la==67:
                    self.state = 346
                    localctx.body = self.statement()


                pass
            elif token in [1]:
                localctx = PascalParser.SimpleStatementContext(self, localctx)
                self.enterOuterAlt(localctx, 2)
                self.state = 349
                localctx.name = self.match(PascalParser.IDENTIFIER)
                self.state = 353
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while (((_la) & ~0x3f) == 0 and ((1 << _la) & 34242560) != 0):
                    self.state = 350
                    localctx._selector = self.selector()
                    localctx.selectors.append(localctx._selector)
                    self.state = 355
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 358
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==9 or _la==24:
                    self.state = 356
                    localctx.operator = self._input.LT(1)
                    _la = self._input.LA(1)
                    if not(_la==9 or _la==24):
                        localctx.operator = self._errHandler.recoverInline(self)
                    else:
                        self._errHandler.reportMatch(self)
                        self.consume()
                    self.state = 357
                    localctx.value = self.expression()


                pass
            elif token in [40]:
                localctx = PascalParser.GotoStatementContext(self, localctx)
                self.enterOuterAlt(localctx, 3)
                self.state = 360
                self.match(PascalParser.GOTO)
                self.state = 361
                localctx.label = self.match(PascalParser.INTEGER)
                pass
            elif token in [29]:
                localctx = PascalParser.CompoundStatementContext(self, localctx)
                self.enterOuterAlt(localctx, 4)
                self.state = 362
                self.match(PascalParser.BEGIN)
                self.state = 363
                localctx.body = self.statements()
                self.state = 364
                self.match(PascalParser.END)
                pass
            elif token in [41]:
                localctx = PascalParser.IfStatementContext(self, localctx)
                self.enterOuterAlt(localctx, 5)
                self.state = 366
                self.match(PascalParser.IF)
                self.state = 367
                localctx.condition = self.expression()
                self.state = 368
                self.match(PascalParser.THEN)
                self.state = 370
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if (((_la) & ~0x3f) == 0 and ((1 << _la) & 72061169061330950) != 0) or _la==66 or _la==67:
                    self.state = 369
                    localctx.then = self.statement()


                self.state = 376
                self._errHandler.sync(self)
                la_ = self._interp.adaptivePredict(self._input,46,self._ctx)
                if la_ == 1:
                    self.state = 372
                    self.match(PascalParser.ELSE)
                    self.state = 374
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if (((_la) & ~0x3f) == 0 and ((1 << _la) & 72061169061330950) != 0) or _la==66 or _la==67:
                        self.state = 373
                        localctx.otherwise = self.statement()




                pass
            elif token in [30]:
                localctx = PascalParser.CaseStatementContext(self, localctx)
                self.enterOuterAlt(localctx, 6)
                self.state = 378
                self.match(PascalParser.CASE)
                self.state = 379
                localctx.subject = self.expression()
                self.state = 380
                self.match(PascalParser.OF)
                self.state = 381
                localctx._caseArm = self.caseArm()
                localctx.arms.append(localctx._caseArm)
                self.state = 388
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==23:
                    self.state = 382
                    self.match(PascalParser.SEMICOLON)
                    self.state = 384
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if (((_la) & ~0x3f) == 0 and ((1 << _la) & 422212532338814) != 0):
                        self.state = 383
                        localctx._caseArm = self.caseArm()
                        localctx.arms.append(localctx._caseArm)


                    self.state = 390
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 396
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==51:
                    self.state = 391
                    localctx.fallback = self.match(PascalParser.OTHERWISE)
                    self.state = 393
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if _la==22:
                        self.state = 392
                        self.match(PascalParser.COLON)


                    self.state = 395
                    localctx.otherwise = self.statements()


                self.state = 398
                self.match(PascalParser.END)
                pass
            elif token in [66]:
                localctx = PascalParser.WhileStatementContext(self, localctx)
                self.enterOuterAlt(localctx, 7)
                self.state = 400
                self.match(PascalParser.WHILE)
                self.state = 401
                localctx.condition = self.expression()
                self.state = 402
                self.match(PascalParser.DO)
                self.state = 404
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if (((_la) & ~0x3f) == 0 and ((1 << _la) & 72061169061330950) != 0) or _la==66 or _la==67:
                    self.state = 403
                    localctx.body = self.statement()


                pass
            elif token in [56]:
                localctx = PascalParser.RepeatStatementContext(self, localctx)
                self.enterOuterAlt(localctx, 8)
                self.state = 406
                self.match(PascalParser.REPEAT)
                self.state = 407
                localctx.body = self.statements()
                self.state = 408
                self.match(PascalParser.UNTIL)
                self.state = 409
                localctx.condition = self.expression()
                pass
            elif token in [38]:
                localctx = PascalParser.ForStatementContext(self, localctx)
                self.enterOuterAlt(localctx, 9)
                self.state = 411
                self.match(PascalParser.FOR)
                self.state = 412
                localctx.name = self.match(PascalParser.IDENTIFIER)
                self.state = 413
                self.match(PascalParser.ASSIGN)
                self.state = 414
                localctx.first = self.expression()
                self.state = 415
                localctx.direction = self._input.LT(1)
                _la = self._input.LA(1)
                if not(_la==34 or _la==60):
                    localctx.direction = self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                self.state = 416
                localctx.last = self.expression()
                self.state = 417
                self.match(PascalParser.DO)
                self.state = 419
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if (((_la) & ~0x3f) == 0 and ((1 << _la) & 72061169061330950) != 0) or _la==66 or _la==67:
                    self.state = 418
                    localctx.body = self.statement()


                pass
            elif token in [67]:
                localctx = PascalParser.WithStatementContext(self, localctx)
                self.enterOuterAlt(localctx, 10)
                self.state = 421
                self.match(PascalParser.WITH)
                self.state = 422
                localctx._designator = self.designator()
                localctx.records.append(localctx._designator)
                self.state = 427
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==21:
                    self.state = 423
                    self.match(PascalParser.COMMA)
                    self.state = 424
                    localctx._designator = self.designator()
                    localctx.records.append(localctx._designator)
                    self.state = 429
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 430
                self.match(PascalParser.DO)
                self.state = 432
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if (((_la) & ~0x3f) == 0 and ((1 << _la) & 72061169061330950) != 0) or _la==66 or _la==67:
                    self.state = 431
                    localctx.body = self.statement()


                pass
            else:
                raise NoViableAltException(self)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class CaseArmContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self.labels = None # RangeListContext
            self.body = None # StatementContext

        def COLON(self):
            return self.getToken(PascalParser.COLON, 0)

        def rangeList(self):
            return self.getTypedRuleContext(PascalParser.RangeListContext,0)


        def statement(self):
            return self.getTypedRuleContext(PascalParser.StatementContext,0)


        def getRuleIndex(self):
            return PascalParser.RULE_caseArm




    def caseArm(self):

        localctx = PascalParser.CaseArmContext(self, self._ctx, self.state)
        self.enterRule(localctx, 48, self.RULE_caseArm)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 436
            localctx.labels = self.rangeList()
            self.state = 437
            self.match(PascalParser.COLON)
            self.state = 439
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if (((_la) & ~0x3f) == 0 and ((1 << _la) & 72061169061330950) != 0) or _la==66 or _la==67:
                self.state = 438
                localctx.body = self.statement()


        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class ExpressionContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self._factor = None # FactorContext
            self.operands = list() # of FactorContexts
            self._STAR = None # Token
            self.operators = list() # of Tokens
            self._SLASH = None # Token
            self._DIV = None # Token
            self._MOD = None # Token
            self._AND = None # Token
            self._PLUS = None # Token
            self._MINUS = None # Token
            self._OR = None # Token
            self._EQUAL = None # Token
            self._UNEQUAL = None # Token
            self._LESS = None # Token
            self._LESS_EQUAL = None # Token
            self._GREATER = None # Token
            self._GREATER_EQUAL = None # Token
            self._IN = None # Token
            self._tset1252 = None # Token

        def factor(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(PascalParser.FactorContext)
            else:
                return self.getTypedRuleContext(PascalParser.FactorContext,i)


        def STAR(self, i:int=None):
            if i is None:
                return self.getTokens(PascalParser.STAR)
            else:
                return self.getToken(PascalParser.STAR, i)

        def SLASH(self, i:int=None):
            if i is None:
                return self.getTokens(PascalParser.SLASH)
            else:
                return self.getToken(PascalParser.SLASH, i)

        def DIV(self, i:int=None):
            if i is None:
                return self.getTokens(PascalParser.DIV)
            else:
                return self.getToken(PascalParser.DIV, i)

        def MOD(self, i:int=None):
            if i is None:
                return self.getTokens(PascalParser.MOD)
            else:
                return self.getToken(PascalParser.MOD, i)

        def AND(self, i:int=None):
            if i is None:
                return self.getTokens(PascalParser.AND)
            else:
                return self.getToken(PascalParser.AND, i)

        def PLUS(self, i:int=None):
            if i is None:
                return self.getTokens(PascalParser.PLUS)
            else:
                return self.getToken(PascalParser.PLUS, i)

        def MINUS(self, i:int=None):
            if i is None:
                return self.getTokens(PascalParser.MINUS)
            else:
                return self.getToken(PascalParser.MINUS, i)

        def OR(self, i:int=None):
            if i is None:
                return self.getTokens(PascalParser.OR)
            else:
                return self.getToken(PascalParser.OR, i)

        def EQUAL(self, i:int=None):
            if i is None:
                return self.getTokens(PascalParser.EQUAL)
            else:
                return self.getToken(PascalParser.EQUAL, i)

        def UNEQUAL(self, i:int=None):
            if i is None:
                return self.getTokens(PascalParser.UNEQUAL)
            else:
                return self.getToken(PascalParser.UNEQUAL, i)

        def LESS(self, i:int=None):
            if i is None:
                return self.getTokens(PascalParser.LESS)
            else:
                return self.getToken(PascalParser.LESS, i)

        def LESS_EQUAL(self, i:int=None):
            if i is None:
                return self.getTokens(PascalParser.LESS_EQUAL)
            else:
                return self.getToken(PascalParser.LESS_EQUAL, i)

        def GREATER(self, i:int=None):
            if i is None:
                return self.getTokens(PascalParser.GREATER)
            else:
                return self.getToken(PascalParser.GREATER, i)

        def GREATER_EQUAL(self, i:int=None):
            if i is None:
                return self.getTokens(PascalParser.GREATER_EQUAL)
            else:
                return self.getToken(PascalParser.GREATER_EQUAL, i)

        def IN(self, i:int=None):
            if i is None:
                return self.getTokens(PascalParser.IN)
            else:
                return self.getToken(PascalParser.IN, i)

        def getRuleIndex(self):
            return PascalParser.RULE_expression




    def expression(self):

        localctx = PascalParser.ExpressionContext(self, self._ctx, self.state)
        self.enterRule(localctx, 50, self.RULE_expression)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 441
            localctx._factor = self.factor()
            localctx.operands.append(localctx._factor)
            self.state = 446
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while (((_la) & ~0x3f) == 0 and ((1 << _la) & 1205069173260256) != 0):
                self.state = 442
                localctx._tset1252 = self._input.LT(1)
                _la = self._input.LA(1)
                if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 1205069173260256) != 0)):
                    localctx._tset1252 = self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                localctx.operators.append(localctx._tset1252)
                self.state = 443
                localctx._factor = self.factor()
                localctx.operands.append(localctx._factor)
                self.state = 448
                self._errHandler.sync(self)
                _la = self._input.LA(1)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class FactorContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self.name = None # Token
            self._selector = None # SelectorContext
            self.selectors = list() # of SelectorContexts
            self.literal = None # Token
            self.prefix = None # Token
            self.operand = None # FactorContext
            self.inner = None # ExpressionContext
            self.members = None # RangeListContext

        def IDENTIFIER(self):
            return self.getToken(PascalParser.IDENTIFIER, 0)

        def selector(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(PascalParser.SelectorContext)
            else:
                return self.getTypedRuleContext(PascalParser.SelectorContext,i)


        def INTEGER(self):
            return self.getToken(PascalParser.INTEGER, 0)

        def REAL(self):
            return self.getToken(PascalParser.REAL, 0)

        def TEXT(self):
            return self.getToken(PascalParser.TEXT, 0)

        def NIL(self):
            return self.getToken(PascalParser.NIL, 0)

        def factor(self):
            return self.getTypedRuleContext(PascalParser.FactorContext,0)


        def PLUS(self):
            return self.getToken(PascalParser.PLUS, 0)

        def MINUS(self):
            return self.getToken(PascalParser.MINUS, 0)

        def NOT(self):
            return self.getToken(PascalParser.NOT, 0)

        def AT(self):
            return self.getToken(PascalParser.AT, 0)

        def LPAREN(self):
            return self.getToken(PascalParser.LPAREN, 0)

        def RPAREN(self):
            return self.getToken(PascalParser.RPAREN, 0)

        def expression(self):
            return self.getTypedRuleContext(PascalParser.ExpressionContext,0)


        def LBRACKET(self):
            return self.getToken(PascalParser.LBRACKET, 0)

        def RBRACKET(self):
            return self.getToken(PascalParser.RBRACKET, 0)

        def rangeList(self):
            return self.getTypedRuleContext(PascalParser.RangeListContext,0)


        def getRuleIndex(self):
            return PascalParser.RULE_factor




    def factor(self):

        localctx = PascalParser.FactorContext(self, self._ctx, self.state)
        self.enterRule(localctx, 52, self.RULE_factor)
        self._la = 0 # Token type
        try:
            self.state = 468
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [1]:
                self.enterOuterAlt(localctx, 1)
                self.state = 449
                localctx.name = self.match(PascalParser.IDENTIFIER)
                self.state = 453
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while (((_la) & ~0x3f) == 0 and ((1 << _la) & 34242560) != 0):
                    self.state = 450
                    localctx._selector = self.selector()
                    localctx.selectors.append(localctx._selector)
                    self.state = 455
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                pass
            elif token in [2, 3, 4, 47]:
                self.enterOuterAlt(localctx, 2)
                self.state = 456
                localctx.literal = self._input.LT(1)
                _la = self._input.LA(1)
                if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 140737488355356) != 0)):
                    localctx.literal = self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                pass
            elif token in [5, 6, 26, 48]:
                self.enterOuterAlt(localctx, 3)
                self.state = 457
                localctx.prefix = self._input.LT(1)
                _la = self._input.LA(1)
                if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 281475043819616) != 0)):
                    localctx.prefix = self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                self.state = 458
                localctx.operand = self.factor()
                pass
            elif token in [15]:
                self.enterOuterAlt(localctx, 4)
                self.state = 459
                self.match(PascalParser.LPAREN)
                self.state = 460
                localctx.inner = self.expression()
                self.state = 461
                self.match(PascalParser.RPAREN)
                pass
            elif token in [17]:
                self.enterOuterAlt(localctx, 5)
                self.state = 463
                self.match(PascalParser.LBRACKET)
                self.state = 465
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if (((_la) & ~0x3f) == 0 and ((1 << _la) & 422212532338814) != 0):
                    self.state = 464
                    localctx.members = self.rangeList()


                self.state = 467
                self.match(PascalParser.RBRACKET)
                pass
            else:
                raise NoViableAltException(self)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class DesignatorContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self.name = None # Token
            self._selector = None # SelectorContext
            self.selectors = list() # of SelectorContexts

        def IDENTIFIER(self):
            return self.getToken(PascalParser.IDENTIFIER, 0)

        def selector(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(PascalParser.SelectorContext)
            else:
                return self.getTypedRuleContext(PascalParser.SelectorContext,i)


        def getRuleIndex(self):
            return PascalParser.RULE_designator




    def designator(self):

        localctx = PascalParser.DesignatorContext(self, self._ctx, self.state)
        self.enterRule(localctx, 54, self.RULE_designator)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 470
            localctx.name = self.match(PascalParser.IDENTIFIER)
            self.state = 474
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while (((_la) & ~0x3f) == 0 and ((1 << _la) & 34242560) != 0):
                self.state = 471
                localctx._selector = self.selector()
                localctx.selectors.append(localctx._selector)
                self.state = 476
                self._errHandler.sync(self)
                _la = self._input.LA(1)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class SelectorContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self._expression = None # ExpressionContext
            self.indexes = list() # of ExpressionContexts
            self.field = None # Token
            self._argument = None # ArgumentContext
            self.arguments = list() # of ArgumentContexts

        def LBRACKET(self):
            return self.getToken(PascalParser.LBRACKET, 0)

        def RBRACKET(self):
            return self.getToken(PascalParser.RBRACKET, 0)

        def expression(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(PascalParser.ExpressionContext)
            else:
                return self.getTypedRuleContext(PascalParser.ExpressionContext,i)


        def COMMA(self, i:int=None):
            if i is None:
                return self.getTokens(PascalParser.COMMA)
            else:
                return self.getToken(PascalParser.COMMA, i)

        def DOT(self):
            return self.getToken(PascalParser.DOT, 0)

        def IDENTIFIER(self):
            return self.getToken(PascalParser.IDENTIFIER, 0)

        def CARET(self):
            return self.getToken(PascalParser.CARET, 0)

        def LPAREN(self):
            return self.getToken(PascalParser.LPAREN, 0)

        def RPAREN(self):
            return self.getToken(PascalParser.RPAREN, 0)

        def argument(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(PascalParser.ArgumentContext)
            else:
                return self.getTypedRuleContext(PascalParser.ArgumentContext,i)


        def getRuleIndex(self):
            return PascalParser.RULE_selector




    def selector(self):

        localctx = PascalParser.SelectorContext(self, self._ctx, self.state)
        self.enterRule(localctx, 56, self.RULE_selector)
        self._la = 0 # Token type
        try:
            self.state = 502
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [17]:
                self.enterOuterAlt(localctx, 1)
                self.state = 477
                self.match(PascalParser.LBRACKET)
                self.state = 478
                localctx._expression = self.expression()
                localctx.indexes.append(localctx._expression)
                self.state = 483
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==21:
                    self.state = 479
                    self.match(PascalParser.COMMA)
                    self.state = 480
                    localctx._expression = self.expression()
                    localctx.indexes.append(localctx._expression)
                    self.state = 485
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 486
                self.match(PascalParser.RBRACKET)
                pass
            elif token in [19]:
                self.enterOuterAlt(localctx, 2)
                self.state = 488
                self.match(PascalParser.DOT)
                self.state = 489
                localctx.field = self.match(PascalParser.IDENTIFIER)
                pass
            elif token in [25]:
                self.enterOuterAlt(localctx, 3)
                self.state = 490
                self.match(PascalParser.CARET)
                pass
            elif token in [15]:
                self.enterOuterAlt(localctx, 4)
                self.state = 491
                self.match(PascalParser.LPAREN)
                self.state = 492
                localctx._argument = self.argument()
                localctx.arguments.append(localctx._argument)
                self.state = 497
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==21:
                    self.state = 493
                    self.match(PascalParser.COMMA)
                    self.state = 494
                    localctx._argument = self.argument()
                    localctx.arguments.append(localctx._argument)
                    self.state = 499
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 500
                self.match(PascalParser.RPAREN)
                pass
            else:
                raise NoViableAltException(self)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class ArgumentContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self.value = None # ExpressionContext
            self._expression = None # ExpressionContext
            self.widths = list() # of ExpressionContexts
            self.word = None # Token

        def expression(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(PascalParser.ExpressionContext)
            else:
                return self.getTypedRuleContext(PascalParser.ExpressionContext,i)


        def COLON(self, i:int=None):
            if i is None:
                return self.getTokens(PascalParser.COLON)
            else:
                return self.getToken(PascalParser.COLON, i)

        def IDENTIFIER(self):
            return self.getToken(PascalParser.IDENTIFIER, 0)

        def getRuleIndex(self):
            return PascalParser.RULE_argument




    def argument(self):

        localctx = PascalParser.ArgumentContext(self, self._ctx, self.state)
        self.enterRule(localctx, 58, self.RULE_argument)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 504
            localctx.value = self.expression()
            self.state = 509
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==22:
                self.state = 505
                self.match(PascalParser.COLON)
                self.state = 506
                localctx._expression = self.expression()
                localctx.widths.append(localctx._expression)
                self.state = 511
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 513
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==1:
                self.state = 512
                localctx.word = self.match(PascalParser.IDENTIFIER)


        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class RangeListContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self._valueRange = None # ValueRangeContext
            self.items = list() # of ValueRangeContexts

        def valueRange(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(PascalParser.ValueRangeContext)
            else:
                return self.getTypedRuleContext(PascalParser.ValueRangeContext,i)


        def COMMA(self, i:int=None):
            if i is None:
                return self.getTokens(PascalParser.COMMA)
            else:
                return self.getToken(PascalParser.COMMA, i)

        def getRuleIndex(self):
            return PascalParser.RULE_rangeList




    def rangeList(self):

        localctx = PascalParser.RangeListContext(self, self._ctx, self.state)
        self.enterRule(localctx, 60, self.RULE_rangeList)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 515
            localctx._valueRange = self.valueRange()
            localctx.items.append(localctx._valueRange)
            self.state = 520
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==21:
                self.state = 516
                self.match(PascalParser.COMMA)
                self.state = 517
                localctx._valueRange = self.valueRange()
                localctx.items.append(localctx._valueRange)
                self.state = 522
                self._errHandler.sync(self)
                _la = self._input.LA(1)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class ValueRangeContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self.low = None # ExpressionContext
            self.high = None # ExpressionContext

        def expression(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(PascalParser.ExpressionContext)
            else:
                return self.getTypedRuleContext(PascalParser.ExpressionContext,i)


        def DOTDOT(self):
            return self.getToken(PascalParser.DOTDOT, 0)

        def getRuleIndex(self):
            return PascalParser.RULE_valueRange




    def valueRange(self):

        localctx = PascalParser.ValueRangeContext(self, self._ctx, self.state)
        self.enterRule(localctx, 62, self.RULE_valueRange)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 523
            localctx.low = self.expression()
            self.state = 526
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==20:
                self.state = 524
                self.match(PascalParser.DOTDOT)
                self.state = 525
                localctx.high = self.expression()


        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx





