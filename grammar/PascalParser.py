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
        4,1,75,629,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,2,6,7,
        6,2,7,7,7,2,8,7,8,2,9,7,9,2,10,7,10,2,11,7,11,2,12,7,12,2,13,7,13,
        2,14,7,14,2,15,7,15,2,16,7,16,2,17,7,17,2,18,7,18,2,19,7,19,2,20,
        7,20,2,21,7,21,2,22,7,22,2,23,7,23,2,24,7,24,2,25,7,25,2,26,7,26,
        2,27,7,27,2,28,7,28,2,29,7,29,2,30,7,30,2,31,7,31,2,32,7,32,2,33,
        7,33,2,34,7,34,1,0,1,0,1,0,1,0,1,0,1,0,3,0,77,8,0,1,0,3,0,80,8,0,
        1,0,5,0,83,8,0,10,0,12,0,86,9,0,1,0,1,0,1,0,1,0,1,0,1,0,1,0,1,0,
        1,0,5,0,97,8,0,10,0,12,0,100,9,0,1,0,5,0,103,8,0,10,0,12,0,106,9,
        0,1,0,1,0,5,0,110,8,0,10,0,12,0,113,9,0,1,0,1,0,1,0,1,0,1,0,1,0,
        1,0,1,0,1,0,3,0,124,8,0,1,0,1,0,5,0,128,8,0,10,0,12,0,131,9,0,1,
        0,3,0,134,8,0,1,0,3,0,137,8,0,1,1,1,1,1,1,1,1,1,2,1,2,1,2,5,2,146,
        8,2,10,2,12,2,149,9,2,1,3,5,3,152,8,3,10,3,12,3,155,9,3,1,3,1,3,
        1,3,1,3,1,4,1,4,1,4,1,4,3,4,165,8,4,1,5,1,5,3,5,169,8,5,1,5,1,5,
        1,5,1,5,3,5,175,8,5,1,5,3,5,178,8,5,1,5,1,5,3,5,182,8,5,1,6,1,6,
        1,6,1,6,5,6,188,8,6,10,6,12,6,191,9,6,1,6,1,6,1,6,1,6,4,6,197,8,
        6,11,6,12,6,198,1,6,1,6,4,6,203,8,6,11,6,12,6,204,1,6,1,6,4,6,209,
        8,6,11,6,12,6,210,3,6,213,8,6,1,7,1,7,1,8,1,8,1,8,3,8,220,8,8,1,
        8,1,8,1,8,1,8,1,9,1,9,1,9,1,9,1,9,1,10,1,10,1,10,5,10,234,8,10,10,
        10,12,10,237,9,10,1,10,1,10,1,10,1,10,1,10,1,10,3,10,245,8,10,3,
        10,247,8,10,1,10,1,10,1,11,1,11,1,11,1,11,1,11,1,11,3,11,257,8,11,
        1,12,1,12,1,12,3,12,262,8,12,1,12,1,12,3,12,266,8,12,1,13,1,13,1,
        13,1,13,5,13,272,8,13,10,13,12,13,275,9,13,1,13,1,13,1,14,1,14,3,
        14,281,8,14,1,14,1,14,1,14,3,14,286,8,14,3,14,288,8,14,1,15,1,15,
        3,15,292,8,15,1,15,1,15,1,15,3,15,297,8,15,1,16,1,16,1,16,1,16,1,
        16,1,16,1,16,3,16,306,8,16,3,16,308,8,16,1,17,3,17,311,8,17,1,17,
        1,17,1,18,1,18,1,18,1,18,1,18,5,18,320,8,18,10,18,12,18,323,9,18,
        1,18,1,18,1,18,1,18,1,18,1,18,1,18,1,18,1,18,1,18,1,18,1,18,1,18,
        1,18,3,18,339,8,18,1,18,1,18,1,18,1,18,1,18,3,18,346,8,18,3,18,348,
        8,18,1,19,1,19,1,19,3,19,353,8,19,1,20,3,20,356,8,20,1,20,1,20,3,
        20,360,8,20,5,20,362,8,20,10,20,12,20,365,9,20,1,20,3,20,368,8,20,
        1,21,1,21,1,21,1,21,1,22,1,22,1,22,1,22,3,22,378,8,22,1,22,1,22,
        1,22,1,22,3,22,384,8,22,5,22,386,8,22,10,22,12,22,389,9,22,1,23,
        1,23,1,23,1,23,1,23,1,23,1,24,3,24,398,8,24,1,24,1,24,3,24,402,8,
        24,5,24,404,8,24,10,24,12,24,407,9,24,1,25,1,25,1,25,3,25,412,8,
        25,1,25,1,25,1,25,3,25,417,8,25,1,25,5,25,420,8,25,10,25,12,25,423,
        9,25,1,25,1,25,3,25,427,8,25,3,25,429,8,25,1,25,1,25,1,25,1,25,3,
        25,435,8,25,1,25,1,25,1,25,1,25,1,25,1,25,1,25,1,25,3,25,445,8,25,
        1,25,1,25,3,25,449,8,25,3,25,451,8,25,1,25,1,25,1,25,1,25,3,25,457,
        8,25,1,25,1,25,3,25,461,8,25,5,25,463,8,25,10,25,12,25,466,9,25,
        1,25,1,25,3,25,470,8,25,1,25,3,25,473,8,25,1,25,1,25,1,25,1,25,1,
        25,1,25,3,25,481,8,25,1,25,1,25,1,25,1,25,1,25,1,25,1,25,1,25,1,
        25,1,25,1,25,1,25,1,25,3,25,496,8,25,1,25,1,25,1,25,1,25,5,25,502,
        8,25,10,25,12,25,505,9,25,1,25,1,25,3,25,509,8,25,3,25,511,8,25,
        1,26,1,26,1,26,3,26,516,8,26,1,27,1,27,1,27,5,27,521,8,27,10,27,
        12,27,524,9,27,1,28,1,28,5,28,528,8,28,10,28,12,28,531,9,28,1,28,
        1,28,1,28,1,28,1,28,1,28,3,28,539,8,28,1,28,1,28,1,28,1,28,3,28,
        545,8,28,1,28,3,28,548,8,28,1,29,1,29,4,29,552,8,29,11,29,12,29,
        553,1,29,1,29,1,29,1,29,1,29,1,29,3,29,562,8,29,5,29,564,8,29,10,
        29,12,29,567,9,29,3,29,569,8,29,1,30,1,30,5,30,573,8,30,10,30,12,
        30,576,9,30,1,31,1,31,1,31,1,31,5,31,582,8,31,10,31,12,31,585,9,
        31,1,31,1,31,1,31,1,31,1,31,1,31,1,31,1,31,1,31,5,31,596,8,31,10,
        31,12,31,599,9,31,1,31,1,31,3,31,603,8,31,1,32,1,32,1,32,5,32,608,
        8,32,10,32,12,32,611,9,32,1,32,3,32,614,8,32,1,33,1,33,1,33,5,33,
        619,8,33,10,33,12,33,622,9,33,1,34,1,34,1,34,3,34,627,8,34,1,34,
        0,0,35,0,2,4,6,8,10,12,14,16,18,20,22,24,26,28,30,32,34,36,38,40,
        42,44,46,48,50,52,54,56,58,60,62,64,66,68,0,11,1,0,1,2,2,0,41,41,
        57,57,1,0,5,6,1,0,1,4,2,0,21,21,23,23,2,0,9,9,24,24,2,0,36,36,54,
        54,2,0,35,35,67,67,8,0,5,14,27,27,33,33,45,45,48,48,52,52,62,63,
        75,75,2,0,2,4,49,49,3,0,5,6,26,26,50,50,704,0,136,1,0,0,0,2,138,
        1,0,0,0,4,142,1,0,0,0,6,153,1,0,0,0,8,164,1,0,0,0,10,181,1,0,0,0,
        12,212,1,0,0,0,14,214,1,0,0,0,16,216,1,0,0,0,18,225,1,0,0,0,20,230,
        1,0,0,0,22,250,1,0,0,0,24,258,1,0,0,0,26,267,1,0,0,0,28,287,1,0,
        0,0,30,296,1,0,0,0,32,307,1,0,0,0,34,310,1,0,0,0,36,347,1,0,0,0,
        38,349,1,0,0,0,40,355,1,0,0,0,42,369,1,0,0,0,44,373,1,0,0,0,46,390,
        1,0,0,0,48,397,1,0,0,0,50,510,1,0,0,0,52,512,1,0,0,0,54,517,1,0,
        0,0,56,547,1,0,0,0,58,568,1,0,0,0,60,570,1,0,0,0,62,602,1,0,0,0,
        64,604,1,0,0,0,66,615,1,0,0,0,68,623,1,0,0,0,70,71,5,58,0,0,71,76,
        5,1,0,0,72,73,5,15,0,0,73,74,3,4,2,0,74,75,5,16,0,0,75,77,1,0,0,
        0,76,72,1,0,0,0,76,77,1,0,0,0,77,78,1,0,0,0,78,80,5,23,0,0,79,70,
        1,0,0,0,79,80,1,0,0,0,80,84,1,0,0,0,81,83,3,2,1,0,82,81,1,0,0,0,
        83,86,1,0,0,0,84,82,1,0,0,0,84,85,1,0,0,0,85,87,1,0,0,0,86,84,1,
        0,0,0,87,88,3,6,3,0,88,89,5,19,0,0,89,90,5,0,0,1,90,137,1,0,0,0,
        91,92,5,69,0,0,92,93,5,1,0,0,93,94,5,23,0,0,94,98,5,46,0,0,95,97,
        3,2,1,0,96,95,1,0,0,0,97,100,1,0,0,0,98,96,1,0,0,0,98,99,1,0,0,0,
        99,104,1,0,0,0,100,98,1,0,0,0,101,103,3,8,4,0,102,101,1,0,0,0,103,
        106,1,0,0,0,104,102,1,0,0,0,104,105,1,0,0,0,105,107,1,0,0,0,106,
        104,1,0,0,0,107,111,5,44,0,0,108,110,3,10,5,0,109,108,1,0,0,0,110,
        113,1,0,0,0,111,109,1,0,0,0,111,112,1,0,0,0,112,114,1,0,0,0,113,
        111,1,0,0,0,114,115,5,37,0,0,115,116,5,19,0,0,116,137,5,0,0,1,117,
        118,5,65,0,0,118,123,5,1,0,0,119,120,5,15,0,0,120,121,3,4,2,0,121,
        122,5,16,0,0,122,124,1,0,0,0,123,119,1,0,0,0,123,124,1,0,0,0,124,
        125,1,0,0,0,125,129,5,23,0,0,126,128,3,10,5,0,127,126,1,0,0,0,128,
        131,1,0,0,0,129,127,1,0,0,0,129,130,1,0,0,0,130,133,1,0,0,0,131,
        129,1,0,0,0,132,134,5,19,0,0,133,132,1,0,0,0,133,134,1,0,0,0,134,
        135,1,0,0,0,135,137,5,0,0,1,136,79,1,0,0,0,136,91,1,0,0,0,136,117,
        1,0,0,0,137,1,1,0,0,0,138,139,5,71,0,0,139,140,3,4,2,0,140,141,5,
        23,0,0,141,3,1,0,0,0,142,147,5,1,0,0,143,144,5,21,0,0,144,146,5,
        1,0,0,145,143,1,0,0,0,146,149,1,0,0,0,147,145,1,0,0,0,147,148,1,
        0,0,0,148,5,1,0,0,0,149,147,1,0,0,0,150,152,3,10,5,0,151,150,1,0,
        0,0,152,155,1,0,0,0,153,151,1,0,0,0,153,154,1,0,0,0,154,156,1,0,
        0,0,155,153,1,0,0,0,156,157,5,30,0,0,157,158,3,48,24,0,158,159,5,
        37,0,0,159,7,1,0,0,0,160,165,3,12,6,0,161,162,3,24,12,0,162,163,
        5,23,0,0,163,165,1,0,0,0,164,160,1,0,0,0,164,161,1,0,0,0,165,9,1,
        0,0,0,166,182,3,12,6,0,167,169,5,55,0,0,168,167,1,0,0,0,168,169,
        1,0,0,0,169,170,1,0,0,0,170,171,3,24,12,0,171,177,5,23,0,0,172,174,
        5,1,0,0,173,175,3,54,27,0,174,173,1,0,0,0,174,175,1,0,0,0,175,178,
        1,0,0,0,176,178,3,6,3,0,177,172,1,0,0,0,177,176,1,0,0,0,178,179,
        1,0,0,0,179,180,5,23,0,0,180,182,1,0,0,0,181,166,1,0,0,0,181,168,
        1,0,0,0,182,11,1,0,0,0,183,184,5,47,0,0,184,189,3,14,7,0,185,186,
        5,21,0,0,186,188,3,14,7,0,187,185,1,0,0,0,188,191,1,0,0,0,189,187,
        1,0,0,0,189,190,1,0,0,0,190,192,1,0,0,0,191,189,1,0,0,0,192,193,
        5,23,0,0,193,213,1,0,0,0,194,196,5,32,0,0,195,197,3,16,8,0,196,195,
        1,0,0,0,197,198,1,0,0,0,198,196,1,0,0,0,198,199,1,0,0,0,199,213,
        1,0,0,0,200,202,5,68,0,0,201,203,3,18,9,0,202,201,1,0,0,0,203,204,
        1,0,0,0,204,202,1,0,0,0,204,205,1,0,0,0,205,213,1,0,0,0,206,208,
        5,72,0,0,207,209,3,20,10,0,208,207,1,0,0,0,209,210,1,0,0,0,210,208,
        1,0,0,0,210,211,1,0,0,0,211,213,1,0,0,0,212,183,1,0,0,0,212,194,
        1,0,0,0,212,200,1,0,0,0,212,206,1,0,0,0,213,13,1,0,0,0,214,215,7,
        0,0,0,215,15,1,0,0,0,216,219,5,1,0,0,217,218,5,22,0,0,218,220,3,
        30,15,0,219,217,1,0,0,0,219,220,1,0,0,0,220,221,1,0,0,0,221,222,
        5,9,0,0,222,223,3,54,27,0,223,224,5,23,0,0,224,17,1,0,0,0,225,226,
        5,1,0,0,226,227,5,9,0,0,227,228,3,30,15,0,228,229,5,23,0,0,229,19,
        1,0,0,0,230,235,3,22,11,0,231,232,5,21,0,0,232,234,3,22,11,0,233,
        231,1,0,0,0,234,237,1,0,0,0,235,233,1,0,0,0,235,236,1,0,0,0,236,
        238,1,0,0,0,237,235,1,0,0,0,238,239,5,22,0,0,239,246,3,30,15,0,240,
        241,5,28,0,0,241,244,3,54,27,0,242,243,5,22,0,0,243,245,3,54,27,
        0,244,242,1,0,0,0,244,245,1,0,0,0,245,247,1,0,0,0,246,240,1,0,0,
        0,246,247,1,0,0,0,247,248,1,0,0,0,248,249,5,23,0,0,249,21,1,0,0,
        0,250,256,5,1,0,0,251,252,5,17,0,0,252,253,5,53,0,0,253,254,3,54,
        27,0,254,255,5,18,0,0,255,257,1,0,0,0,256,251,1,0,0,0,256,257,1,
        0,0,0,257,23,1,0,0,0,258,259,7,1,0,0,259,261,3,4,2,0,260,262,3,26,
        13,0,261,260,1,0,0,0,261,262,1,0,0,0,262,265,1,0,0,0,263,264,5,22,
        0,0,264,266,3,30,15,0,265,263,1,0,0,0,265,266,1,0,0,0,266,25,1,0,
        0,0,267,268,5,15,0,0,268,273,3,28,14,0,269,270,5,23,0,0,270,272,
        3,28,14,0,271,269,1,0,0,0,272,275,1,0,0,0,273,271,1,0,0,0,273,274,
        1,0,0,0,274,276,1,0,0,0,275,273,1,0,0,0,276,277,5,16,0,0,277,27,
        1,0,0,0,278,288,3,24,12,0,279,281,5,72,0,0,280,279,1,0,0,0,280,281,
        1,0,0,0,281,282,1,0,0,0,282,285,3,4,2,0,283,284,5,22,0,0,284,286,
        3,30,15,0,285,283,1,0,0,0,285,286,1,0,0,0,286,288,1,0,0,0,287,278,
        1,0,0,0,287,280,1,0,0,0,288,29,1,0,0,0,289,297,3,32,16,0,290,292,
        5,56,0,0,291,290,1,0,0,0,291,292,1,0,0,0,292,293,1,0,0,0,293,297,
        3,36,18,0,294,295,5,25,0,0,295,297,5,1,0,0,296,289,1,0,0,0,296,291,
        1,0,0,0,296,294,1,0,0,0,297,31,1,0,0,0,298,299,5,15,0,0,299,300,
        3,4,2,0,300,301,5,16,0,0,301,308,1,0,0,0,302,305,3,34,17,0,303,304,
        5,20,0,0,304,306,3,34,17,0,305,303,1,0,0,0,305,306,1,0,0,0,306,308,
        1,0,0,0,307,298,1,0,0,0,307,302,1,0,0,0,308,33,1,0,0,0,309,311,7,
        2,0,0,310,309,1,0,0,0,310,311,1,0,0,0,311,312,1,0,0,0,312,313,7,
        3,0,0,313,35,1,0,0,0,314,315,5,29,0,0,315,316,5,17,0,0,316,321,3,
        38,19,0,317,318,7,4,0,0,318,320,3,38,19,0,319,317,1,0,0,0,320,323,
        1,0,0,0,321,319,1,0,0,0,321,322,1,0,0,0,322,324,1,0,0,0,323,321,
        1,0,0,0,324,325,5,18,0,0,325,326,5,51,0,0,326,327,3,30,15,0,327,
        348,1,0,0,0,328,329,5,59,0,0,329,330,3,40,20,0,330,331,5,37,0,0,
        331,348,1,0,0,0,332,333,5,61,0,0,333,334,5,51,0,0,334,348,3,30,15,
        0,335,338,5,39,0,0,336,337,5,51,0,0,337,339,3,30,15,0,338,336,1,
        0,0,0,338,339,1,0,0,0,339,348,1,0,0,0,340,345,5,64,0,0,341,342,5,
        17,0,0,342,343,3,54,27,0,343,344,5,18,0,0,344,346,1,0,0,0,345,341,
        1,0,0,0,345,346,1,0,0,0,346,348,1,0,0,0,347,314,1,0,0,0,347,328,
        1,0,0,0,347,332,1,0,0,0,347,335,1,0,0,0,347,340,1,0,0,0,348,37,1,
        0,0,0,349,352,3,30,15,0,350,351,5,22,0,0,351,353,5,1,0,0,352,350,
        1,0,0,0,352,353,1,0,0,0,353,39,1,0,0,0,354,356,3,42,21,0,355,354,
        1,0,0,0,355,356,1,0,0,0,356,363,1,0,0,0,357,359,5,23,0,0,358,360,
        3,42,21,0,359,358,1,0,0,0,359,360,1,0,0,0,360,362,1,0,0,0,361,357,
        1,0,0,0,362,365,1,0,0,0,363,361,1,0,0,0,363,364,1,0,0,0,364,367,
        1,0,0,0,365,363,1,0,0,0,366,368,3,44,22,0,367,366,1,0,0,0,367,368,
        1,0,0,0,368,41,1,0,0,0,369,370,3,4,2,0,370,371,5,22,0,0,371,372,
        3,30,15,0,372,43,1,0,0,0,373,374,5,31,0,0,374,377,5,1,0,0,375,376,
        5,22,0,0,376,378,5,1,0,0,377,375,1,0,0,0,377,378,1,0,0,0,378,379,
        1,0,0,0,379,380,5,51,0,0,380,387,3,46,23,0,381,383,5,23,0,0,382,
        384,3,46,23,0,383,382,1,0,0,0,383,384,1,0,0,0,384,386,1,0,0,0,385,
        381,1,0,0,0,386,389,1,0,0,0,387,385,1,0,0,0,387,388,1,0,0,0,388,
        45,1,0,0,0,389,387,1,0,0,0,390,391,3,66,33,0,391,392,5,22,0,0,392,
        393,5,15,0,0,393,394,3,40,20,0,394,395,5,16,0,0,395,47,1,0,0,0,396,
        398,3,50,25,0,397,396,1,0,0,0,397,398,1,0,0,0,398,405,1,0,0,0,399,
        401,5,23,0,0,400,402,3,50,25,0,401,400,1,0,0,0,401,402,1,0,0,0,402,
        404,1,0,0,0,403,399,1,0,0,0,404,407,1,0,0,0,405,403,1,0,0,0,405,
        406,1,0,0,0,406,49,1,0,0,0,407,405,1,0,0,0,408,409,5,2,0,0,409,411,
        5,22,0,0,410,412,3,50,25,0,411,410,1,0,0,0,411,412,1,0,0,0,412,511,
        1,0,0,0,413,428,5,1,0,0,414,416,5,22,0,0,415,417,3,50,25,0,416,415,
        1,0,0,0,416,417,1,0,0,0,417,429,1,0,0,0,418,420,3,62,31,0,419,418,
        1,0,0,0,420,423,1,0,0,0,421,419,1,0,0,0,421,422,1,0,0,0,422,426,
        1,0,0,0,423,421,1,0,0,0,424,425,7,5,0,0,425,427,3,54,27,0,426,424,
        1,0,0,0,426,427,1,0,0,0,427,429,1,0,0,0,428,414,1,0,0,0,428,421,
        1,0,0,0,429,511,1,0,0,0,430,431,5,42,0,0,431,511,3,14,7,0,432,434,
        5,38,0,0,433,435,3,14,7,0,434,433,1,0,0,0,434,435,1,0,0,0,435,511,
        1,0,0,0,436,437,5,30,0,0,437,438,3,48,24,0,438,439,5,37,0,0,439,
        511,1,0,0,0,440,441,5,43,0,0,441,442,3,54,27,0,442,444,5,66,0,0,
        443,445,3,50,25,0,444,443,1,0,0,0,444,445,1,0,0,0,445,450,1,0,0,
        0,446,448,5,36,0,0,447,449,3,50,25,0,448,447,1,0,0,0,448,449,1,0,
        0,0,449,451,1,0,0,0,450,446,1,0,0,0,450,451,1,0,0,0,451,511,1,0,
        0,0,452,453,5,31,0,0,453,454,3,54,27,0,454,456,5,51,0,0,455,457,
        3,52,26,0,456,455,1,0,0,0,456,457,1,0,0,0,457,464,1,0,0,0,458,460,
        5,23,0,0,459,461,3,52,26,0,460,459,1,0,0,0,460,461,1,0,0,0,461,463,
        1,0,0,0,462,458,1,0,0,0,463,466,1,0,0,0,464,462,1,0,0,0,464,465,
        1,0,0,0,465,472,1,0,0,0,466,464,1,0,0,0,467,469,7,6,0,0,468,470,
        5,22,0,0,469,468,1,0,0,0,469,470,1,0,0,0,470,471,1,0,0,0,471,473,
        3,48,24,0,472,467,1,0,0,0,472,473,1,0,0,0,473,474,1,0,0,0,474,475,
        5,37,0,0,475,511,1,0,0,0,476,477,5,73,0,0,477,478,3,54,27,0,478,
        480,5,34,0,0,479,481,3,50,25,0,480,479,1,0,0,0,480,481,1,0,0,0,481,
        511,1,0,0,0,482,483,5,60,0,0,483,484,3,48,24,0,484,485,5,70,0,0,
        485,486,3,54,27,0,486,511,1,0,0,0,487,488,5,40,0,0,488,489,5,1,0,
        0,489,490,5,24,0,0,490,491,3,54,27,0,491,492,7,7,0,0,492,493,3,54,
        27,0,493,495,5,34,0,0,494,496,3,50,25,0,495,494,1,0,0,0,495,496,
        1,0,0,0,496,511,1,0,0,0,497,498,5,74,0,0,498,503,3,60,30,0,499,500,
        5,21,0,0,500,502,3,60,30,0,501,499,1,0,0,0,502,505,1,0,0,0,503,501,
        1,0,0,0,503,504,1,0,0,0,504,506,1,0,0,0,505,503,1,0,0,0,506,508,
        5,34,0,0,507,509,3,50,25,0,508,507,1,0,0,0,508,509,1,0,0,0,509,511,
        1,0,0,0,510,408,1,0,0,0,510,413,1,0,0,0,510,430,1,0,0,0,510,432,
        1,0,0,0,510,436,1,0,0,0,510,440,1,0,0,0,510,452,1,0,0,0,510,476,
        1,0,0,0,510,482,1,0,0,0,510,487,1,0,0,0,510,497,1,0,0,0,511,51,1,
        0,0,0,512,513,3,66,33,0,513,515,5,22,0,0,514,516,3,50,25,0,515,514,
        1,0,0,0,515,516,1,0,0,0,516,53,1,0,0,0,517,522,3,56,28,0,518,519,
        7,8,0,0,519,521,3,56,28,0,520,518,1,0,0,0,521,524,1,0,0,0,522,520,
        1,0,0,0,522,523,1,0,0,0,523,55,1,0,0,0,524,522,1,0,0,0,525,529,5,
        1,0,0,526,528,3,62,31,0,527,526,1,0,0,0,528,531,1,0,0,0,529,527,
        1,0,0,0,529,530,1,0,0,0,530,548,1,0,0,0,531,529,1,0,0,0,532,548,
        7,9,0,0,533,534,7,10,0,0,534,548,3,56,28,0,535,536,5,15,0,0,536,
        538,3,54,27,0,537,539,3,58,29,0,538,537,1,0,0,0,538,539,1,0,0,0,
        539,540,1,0,0,0,540,541,5,16,0,0,541,548,1,0,0,0,542,544,5,17,0,
        0,543,545,3,66,33,0,544,543,1,0,0,0,544,545,1,0,0,0,545,546,1,0,
        0,0,546,548,5,18,0,0,547,525,1,0,0,0,547,532,1,0,0,0,547,533,1,0,
        0,0,547,535,1,0,0,0,547,542,1,0,0,0,548,57,1,0,0,0,549,550,5,21,
        0,0,550,552,3,54,27,0,551,549,1,0,0,0,552,553,1,0,0,0,553,551,1,
        0,0,0,553,554,1,0,0,0,554,569,1,0,0,0,555,556,5,22,0,0,556,565,3,
        54,27,0,557,561,5,23,0,0,558,559,5,1,0,0,559,560,5,22,0,0,560,562,
        3,54,27,0,561,558,1,0,0,0,561,562,1,0,0,0,562,564,1,0,0,0,563,557,
        1,0,0,0,564,567,1,0,0,0,565,563,1,0,0,0,565,566,1,0,0,0,566,569,
        1,0,0,0,567,565,1,0,0,0,568,551,1,0,0,0,568,555,1,0,0,0,569,59,1,
        0,0,0,570,574,5,1,0,0,571,573,3,62,31,0,572,571,1,0,0,0,573,576,
        1,0,0,0,574,572,1,0,0,0,574,575,1,0,0,0,575,61,1,0,0,0,576,574,1,
        0,0,0,577,578,5,17,0,0,578,583,3,54,27,0,579,580,5,21,0,0,580,582,
        3,54,27,0,581,579,1,0,0,0,582,585,1,0,0,0,583,581,1,0,0,0,583,584,
        1,0,0,0,584,586,1,0,0,0,585,583,1,0,0,0,586,587,5,18,0,0,587,603,
        1,0,0,0,588,589,5,19,0,0,589,603,5,1,0,0,590,603,5,25,0,0,591,592,
        5,15,0,0,592,597,3,64,32,0,593,594,5,21,0,0,594,596,3,64,32,0,595,
        593,1,0,0,0,596,599,1,0,0,0,597,595,1,0,0,0,597,598,1,0,0,0,598,
        600,1,0,0,0,599,597,1,0,0,0,600,601,5,16,0,0,601,603,1,0,0,0,602,
        577,1,0,0,0,602,588,1,0,0,0,602,590,1,0,0,0,602,591,1,0,0,0,603,
        63,1,0,0,0,604,609,3,54,27,0,605,606,5,22,0,0,606,608,3,54,27,0,
        607,605,1,0,0,0,608,611,1,0,0,0,609,607,1,0,0,0,609,610,1,0,0,0,
        610,613,1,0,0,0,611,609,1,0,0,0,612,614,5,1,0,0,613,612,1,0,0,0,
        613,614,1,0,0,0,614,65,1,0,0,0,615,620,3,68,34,0,616,617,5,21,0,
        0,617,619,3,68,34,0,618,616,1,0,0,0,619,622,1,0,0,0,620,618,1,0,
        0,0,620,621,1,0,0,0,621,67,1,0,0,0,622,620,1,0,0,0,623,626,3,54,
        27,0,624,625,5,20,0,0,625,627,3,54,27,0,626,624,1,0,0,0,626,627,
        1,0,0,0,627,69,1,0,0,0,90,76,79,84,98,104,111,123,129,133,136,147,
        153,164,168,174,177,181,189,198,204,210,212,219,235,244,246,256,
        261,265,273,280,285,287,291,296,305,307,310,321,338,345,347,352,
        355,359,363,367,377,383,387,397,401,405,411,416,421,426,428,434,
        444,448,450,456,460,464,469,472,480,495,503,508,510,515,522,529,
        538,544,547,553,561,565,568,574,583,597,602,609,613,620,626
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
                      "CARET", "AT", "AND", "ABSOLUTE", "ARRAY", "BEGIN", 
                      "CASE", "CONST", "DIV", "DO", "DOWNTO", "ELSE", "END", 
                      "EXIT", "FILE", "FOR", "FUNCTION", "GOTO", "IF", "IMPLEMENTATION", 
                      "IN", "INTERFACE", "LABEL", "MOD", "NIL", "NOT", "OF", 
                      "OR", "ORIGIN", "OTHERWISE", "OVERLAY", "PACKED", 
                      "PROCEDURE", "PROGRAM", "RECORD", "REPEAT", "SET", 
                      "SHL", "SHR", "STRING", "SUBPROGRAM", "THEN", "TO", 
                      "TYPE", "UNIT", "UNTIL", "USES", "VAR", "WHILE", "WITH", 
                      "XOR" ]

    RULE_compilation = 0
    RULE_usesClause = 1
    RULE_names = 2
    RULE_block = 3
    RULE_interfaceDeclaration = 4
    RULE_declaration = 5
    RULE_dataPart = 6
    RULE_labelName = 7
    RULE_constantDefinition = 8
    RULE_typeDefinition = 9
    RULE_variableDefinition = 10
    RULE_variableName = 11
    RULE_heading = 12
    RULE_parameterList = 13
    RULE_parameterGroup = 14
    RULE_typeDenoter = 15
    RULE_simpleType = 16
    RULE_bound = 17
    RULE_structuredType = 18
    RULE_indexType = 19
    RULE_fieldList = 20
    RULE_fieldSection = 21
    RULE_variantPart = 22
    RULE_variant = 23
    RULE_statements = 24
    RULE_statement = 25
    RULE_caseArm = 26
    RULE_expression = 27
    RULE_factor = 28
    RULE_structuredValue = 29
    RULE_designator = 30
    RULE_selector = 31
    RULE_argument = 32
    RULE_rangeList = 33
    RULE_valueRange = 34

    ruleNames =  [ "compilation", "usesClause", "names", "block", "interfaceDeclaration", 
                   "declaration", "dataPart", "labelName", "constantDefinition", 
                   "typeDefinition", "variableDefinition", "variableName", 
                   "heading", "parameterList", "parameterGroup", "typeDenoter", 
                   "simpleType", "bound", "structuredType", "indexType", 
                   "fieldList", "fieldSection", "variantPart", "variant", 
                   "statements", "statement", "caseArm", "expression", "factor", 
                   "structuredValue", "designator", "selector", "argument", 
                   "rangeList", "valueRange" ]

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
    ABSOLUTE=28
    ARRAY=29
    BEGIN=30
    CASE=31
    CONST=32
    DIV=33
    DO=34
    DOWNTO=35
    ELSE=36
    END=37
    EXIT=38
    FILE=39
    FOR=40
    FUNCTION=41
    GOTO=42
    IF=43
    IMPLEMENTATION=44
    IN=45
    INTERFACE=46
    LABEL=47
    MOD=48
    NIL=49
    NOT=50
    OF=51
    OR=52
    ORIGIN=53
    OTHERWISE=54
    OVERLAY=55
    PACKED=56
    PROCEDURE=57
    PROGRAM=58
    RECORD=59
    REPEAT=60
    SET=61
    SHL=62
    SHR=63
    STRING=64
    SUBPROGRAM=65
    THEN=66
    TO=67
    TYPE=68
    UNIT=69
    UNTIL=70
    USES=71
    VAR=72
    WHILE=73
    WITH=74
    XOR=75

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



    class SubprogramContext(CompilationContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a PascalParser.CompilationContext
            super().__init__(parser)
            self.name = None # Token
            self.parameters = None # NamesContext
            self._declaration = None # DeclarationContext
            self.declarations = list() # of DeclarationContexts
            self.copyFrom(ctx)

        def SUBPROGRAM(self):
            return self.getToken(PascalParser.SUBPROGRAM, 0)
        def SEMICOLON(self):
            return self.getToken(PascalParser.SEMICOLON, 0)
        def EOF(self):
            return self.getToken(PascalParser.EOF, 0)
        def IDENTIFIER(self):
            return self.getToken(PascalParser.IDENTIFIER, 0)
        def LPAREN(self):
            return self.getToken(PascalParser.LPAREN, 0)
        def RPAREN(self):
            return self.getToken(PascalParser.RPAREN, 0)
        def DOT(self):
            return self.getToken(PascalParser.DOT, 0)
        def names(self):
            return self.getTypedRuleContext(PascalParser.NamesContext,0)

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

        def DOT(self):
            return self.getToken(PascalParser.DOT, 0)
        def EOF(self):
            return self.getToken(PascalParser.EOF, 0)
        def block(self):
            return self.getTypedRuleContext(PascalParser.BlockContext,0)

        def PROGRAM(self):
            return self.getToken(PascalParser.PROGRAM, 0)
        def SEMICOLON(self):
            return self.getToken(PascalParser.SEMICOLON, 0)
        def IDENTIFIER(self):
            return self.getToken(PascalParser.IDENTIFIER, 0)
        def usesClause(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(PascalParser.UsesClauseContext)
            else:
                return self.getTypedRuleContext(PascalParser.UsesClauseContext,i)

        def LPAREN(self):
            return self.getToken(PascalParser.LPAREN, 0)
        def RPAREN(self):
            return self.getToken(PascalParser.RPAREN, 0)
        def names(self):
            return self.getTypedRuleContext(PascalParser.NamesContext,0)




    def compilation(self):

        localctx = PascalParser.CompilationContext(self, self._ctx, self.state)
        self.enterRule(localctx, 0, self.RULE_compilation)
        self._la = 0 # Token type
        try:
            self.state = 136
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [30, 32, 41, 47, 55, 57, 58, 68, 71, 72]:
                localctx = PascalParser.ProgramContext(self, localctx)
                self.enterOuterAlt(localctx, 1)
                self.state = 79
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==58:
                    self.state = 70
                    self.match(PascalParser.PROGRAM)
                    self.state = 71
                    localctx.name = self.match(PascalParser.IDENTIFIER)
                    self.state = 76
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if _la==15:
                        self.state = 72
                        self.match(PascalParser.LPAREN)
                        self.state = 73
                        localctx.parameters = self.names()
                        self.state = 74
                        self.match(PascalParser.RPAREN)


                    self.state = 78
                    self.match(PascalParser.SEMICOLON)


                self.state = 84
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==71:
                    self.state = 81
                    localctx._usesClause = self.usesClause()
                    localctx.uses.append(localctx._usesClause)
                    self.state = 86
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 87
                localctx.body = self.block()
                self.state = 88
                self.match(PascalParser.DOT)
                self.state = 89
                self.match(PascalParser.EOF)
                pass
            elif token in [69]:
                localctx = PascalParser.UnitContext(self, localctx)
                self.enterOuterAlt(localctx, 2)
                self.state = 91
                self.match(PascalParser.UNIT)
                self.state = 92
                localctx.name = self.match(PascalParser.IDENTIFIER)
                self.state = 93
                self.match(PascalParser.SEMICOLON)
                self.state = 94
                self.match(PascalParser.INTERFACE)
                self.state = 98
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==71:
                    self.state = 95
                    localctx._usesClause = self.usesClause()
                    localctx.uses.append(localctx._usesClause)
                    self.state = 100
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 104
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while ((((_la - 32)) & ~0x3f) == 0 and ((1 << (_la - 32)) & 1168264692225) != 0):
                    self.state = 101
                    localctx._interfaceDeclaration = self.interfaceDeclaration()
                    localctx.public.append(localctx._interfaceDeclaration)
                    self.state = 106
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 107
                localctx.divide = self.match(PascalParser.IMPLEMENTATION)
                self.state = 111
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while ((((_la - 32)) & ~0x3f) == 0 and ((1 << (_la - 32)) & 1168273080833) != 0):
                    self.state = 108
                    localctx._declaration = self.declaration()
                    localctx.private.append(localctx._declaration)
                    self.state = 113
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 114
                self.match(PascalParser.END)
                self.state = 115
                self.match(PascalParser.DOT)
                self.state = 116
                self.match(PascalParser.EOF)
                pass
            elif token in [65]:
                localctx = PascalParser.SubprogramContext(self, localctx)
                self.enterOuterAlt(localctx, 3)
                self.state = 117
                self.match(PascalParser.SUBPROGRAM)
                self.state = 118
                localctx.name = self.match(PascalParser.IDENTIFIER)
                self.state = 123
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==15:
                    self.state = 119
                    self.match(PascalParser.LPAREN)
                    self.state = 120
                    localctx.parameters = self.names()
                    self.state = 121
                    self.match(PascalParser.RPAREN)


                self.state = 125
                self.match(PascalParser.SEMICOLON)
                self.state = 129
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while ((((_la - 32)) & ~0x3f) == 0 and ((1 << (_la - 32)) & 1168273080833) != 0):
                    self.state = 126
                    localctx._declaration = self.declaration()
                    localctx.declarations.append(localctx._declaration)
                    self.state = 131
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 133
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==19:
                    self.state = 132
                    self.match(PascalParser.DOT)


                self.state = 135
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
            self.state = 138
            self.match(PascalParser.USES)
            self.state = 139
            localctx.units = self.names()
            self.state = 140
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
            self.state = 142
            localctx._IDENTIFIER = self.match(PascalParser.IDENTIFIER)
            localctx.items.append(localctx._IDENTIFIER)
            self.state = 147
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==21:
                self.state = 143
                self.match(PascalParser.COMMA)
                self.state = 144
                localctx._IDENTIFIER = self.match(PascalParser.IDENTIFIER)
                localctx.items.append(localctx._IDENTIFIER)
                self.state = 149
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
            self.state = 153
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while ((((_la - 32)) & ~0x3f) == 0 and ((1 << (_la - 32)) & 1168273080833) != 0):
                self.state = 150
                localctx._declaration = self.declaration()
                localctx.declarations.append(localctx._declaration)
                self.state = 155
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 156
            self.match(PascalParser.BEGIN)
            self.state = 157
            localctx.body = self.statements()
            self.state = 158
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
            self.state = 164
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [32, 47, 68, 72]:
                self.enterOuterAlt(localctx, 1)
                self.state = 160
                localctx.part = self.dataPart()
                pass
            elif token in [41, 57]:
                self.enterOuterAlt(localctx, 2)
                self.state = 161
                localctx.header = self.heading()
                self.state = 162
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
            self.where = None # ExpressionContext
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


        def OVERLAY(self):
            return self.getToken(PascalParser.OVERLAY, 0)

        def IDENTIFIER(self):
            return self.getToken(PascalParser.IDENTIFIER, 0)

        def block(self):
            return self.getTypedRuleContext(PascalParser.BlockContext,0)


        def expression(self):
            return self.getTypedRuleContext(PascalParser.ExpressionContext,0)


        def getRuleIndex(self):
            return PascalParser.RULE_declaration




    def declaration(self):

        localctx = PascalParser.DeclarationContext(self, self._ctx, self.state)
        self.enterRule(localctx, 10, self.RULE_declaration)
        self._la = 0 # Token type
        try:
            self.state = 181
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [32, 47, 68, 72]:
                self.enterOuterAlt(localctx, 1)
                self.state = 166
                localctx.part = self.dataPart()
                pass
            elif token in [41, 55, 57]:
                self.enterOuterAlt(localctx, 2)
                self.state = 168
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==55:
                    self.state = 167
                    self.match(PascalParser.OVERLAY)


                self.state = 170
                localctx.header = self.heading()
                self.state = 171
                self.match(PascalParser.SEMICOLON)
                self.state = 177
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [1]:
                    self.state = 172
                    localctx.directive = self.match(PascalParser.IDENTIFIER)
                    self.state = 174
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if (((_la) & ~0x3f) == 0 and ((1 << _la) & 1688849927536766) != 0):
                        self.state = 173
                        localctx.where = self.expression()


                    pass
                elif token in [30, 32, 41, 47, 55, 57, 68, 72]:
                    self.state = 176
                    localctx.body = self.block()
                    pass
                else:
                    raise NoViableAltException(self)

                self.state = 179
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
            self._labelName = None # LabelNameContext
            self.labels = list() # of LabelNameContexts
            self.copyFrom(ctx)

        def LABEL(self):
            return self.getToken(PascalParser.LABEL, 0)
        def SEMICOLON(self):
            return self.getToken(PascalParser.SEMICOLON, 0)
        def labelName(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(PascalParser.LabelNameContext)
            else:
                return self.getTypedRuleContext(PascalParser.LabelNameContext,i)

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
            self.state = 212
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [47]:
                localctx = PascalParser.LabelPartContext(self, localctx)
                self.enterOuterAlt(localctx, 1)
                self.state = 183
                self.match(PascalParser.LABEL)
                self.state = 184
                localctx._labelName = self.labelName()
                localctx.labels.append(localctx._labelName)
                self.state = 189
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==21:
                    self.state = 185
                    self.match(PascalParser.COMMA)
                    self.state = 186
                    localctx._labelName = self.labelName()
                    localctx.labels.append(localctx._labelName)
                    self.state = 191
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 192
                self.match(PascalParser.SEMICOLON)
                pass
            elif token in [32]:
                localctx = PascalParser.ConstantPartContext(self, localctx)
                self.enterOuterAlt(localctx, 2)
                self.state = 194
                self.match(PascalParser.CONST)
                self.state = 196 
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while True:
                    self.state = 195
                    localctx._constantDefinition = self.constantDefinition()
                    localctx.items.append(localctx._constantDefinition)
                    self.state = 198 
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if not (_la==1):
                        break

                pass
            elif token in [68]:
                localctx = PascalParser.TypePartContext(self, localctx)
                self.enterOuterAlt(localctx, 3)
                self.state = 200
                self.match(PascalParser.TYPE)
                self.state = 202 
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while True:
                    self.state = 201
                    localctx._typeDefinition = self.typeDefinition()
                    localctx.items.append(localctx._typeDefinition)
                    self.state = 204 
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if not (_la==1):
                        break

                pass
            elif token in [72]:
                localctx = PascalParser.VariablePartContext(self, localctx)
                self.enterOuterAlt(localctx, 4)
                self.state = 206
                self.match(PascalParser.VAR)
                self.state = 208 
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while True:
                    self.state = 207
                    localctx._variableDefinition = self.variableDefinition()
                    localctx.items.append(localctx._variableDefinition)
                    self.state = 210 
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


    class LabelNameContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def INTEGER(self):
            return self.getToken(PascalParser.INTEGER, 0)

        def IDENTIFIER(self):
            return self.getToken(PascalParser.IDENTIFIER, 0)

        def getRuleIndex(self):
            return PascalParser.RULE_labelName




    def labelName(self):

        localctx = PascalParser.LabelNameContext(self, self._ctx, self.state)
        self.enterRule(localctx, 14, self.RULE_labelName)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 214
            _la = self._input.LA(1)
            if not(_la==1 or _la==2):
                self._errHandler.recoverInline(self)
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


    class ConstantDefinitionContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self.name = None # Token
            self.denoter = None # TypeDenoterContext
            self.value = None # ExpressionContext

        def EQUAL(self):
            return self.getToken(PascalParser.EQUAL, 0)

        def SEMICOLON(self):
            return self.getToken(PascalParser.SEMICOLON, 0)

        def IDENTIFIER(self):
            return self.getToken(PascalParser.IDENTIFIER, 0)

        def expression(self):
            return self.getTypedRuleContext(PascalParser.ExpressionContext,0)


        def COLON(self):
            return self.getToken(PascalParser.COLON, 0)

        def typeDenoter(self):
            return self.getTypedRuleContext(PascalParser.TypeDenoterContext,0)


        def getRuleIndex(self):
            return PascalParser.RULE_constantDefinition




    def constantDefinition(self):

        localctx = PascalParser.ConstantDefinitionContext(self, self._ctx, self.state)
        self.enterRule(localctx, 16, self.RULE_constantDefinition)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 216
            localctx.name = self.match(PascalParser.IDENTIFIER)
            self.state = 219
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==22:
                self.state = 217
                self.match(PascalParser.COLON)
                self.state = 218
                localctx.denoter = self.typeDenoter()


            self.state = 221
            self.match(PascalParser.EQUAL)
            self.state = 222
            localctx.value = self.expression()
            self.state = 223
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
        self.enterRule(localctx, 18, self.RULE_typeDefinition)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 225
            localctx.name = self.match(PascalParser.IDENTIFIER)
            self.state = 226
            self.match(PascalParser.EQUAL)
            self.state = 227
            localctx.denoter = self.typeDenoter()
            self.state = 228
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
            self._variableName = None # VariableNameContext
            self.declared = list() # of VariableNameContexts
            self.denoter = None # TypeDenoterContext
            self.base = None # ExpressionContext
            self.offset = None # ExpressionContext

        def COLON(self, i:int=None):
            if i is None:
                return self.getTokens(PascalParser.COLON)
            else:
                return self.getToken(PascalParser.COLON, i)

        def SEMICOLON(self):
            return self.getToken(PascalParser.SEMICOLON, 0)

        def variableName(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(PascalParser.VariableNameContext)
            else:
                return self.getTypedRuleContext(PascalParser.VariableNameContext,i)


        def typeDenoter(self):
            return self.getTypedRuleContext(PascalParser.TypeDenoterContext,0)


        def COMMA(self, i:int=None):
            if i is None:
                return self.getTokens(PascalParser.COMMA)
            else:
                return self.getToken(PascalParser.COMMA, i)

        def ABSOLUTE(self):
            return self.getToken(PascalParser.ABSOLUTE, 0)

        def expression(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(PascalParser.ExpressionContext)
            else:
                return self.getTypedRuleContext(PascalParser.ExpressionContext,i)


        def getRuleIndex(self):
            return PascalParser.RULE_variableDefinition




    def variableDefinition(self):

        localctx = PascalParser.VariableDefinitionContext(self, self._ctx, self.state)
        self.enterRule(localctx, 20, self.RULE_variableDefinition)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 230
            localctx._variableName = self.variableName()
            localctx.declared.append(localctx._variableName)
            self.state = 235
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==21:
                self.state = 231
                self.match(PascalParser.COMMA)
                self.state = 232
                localctx._variableName = self.variableName()
                localctx.declared.append(localctx._variableName)
                self.state = 237
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 238
            self.match(PascalParser.COLON)
            self.state = 239
            localctx.denoter = self.typeDenoter()
            self.state = 246
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==28:
                self.state = 240
                self.match(PascalParser.ABSOLUTE)
                self.state = 241
                localctx.base = self.expression()
                self.state = 244
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==22:
                    self.state = 242
                    self.match(PascalParser.COLON)
                    self.state = 243
                    localctx.offset = self.expression()




            self.state = 248
            self.match(PascalParser.SEMICOLON)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class VariableNameContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self.name = None # Token
            self.origin = None # ExpressionContext

        def IDENTIFIER(self):
            return self.getToken(PascalParser.IDENTIFIER, 0)

        def LBRACKET(self):
            return self.getToken(PascalParser.LBRACKET, 0)

        def ORIGIN(self):
            return self.getToken(PascalParser.ORIGIN, 0)

        def RBRACKET(self):
            return self.getToken(PascalParser.RBRACKET, 0)

        def expression(self):
            return self.getTypedRuleContext(PascalParser.ExpressionContext,0)


        def getRuleIndex(self):
            return PascalParser.RULE_variableName




    def variableName(self):

        localctx = PascalParser.VariableNameContext(self, self._ctx, self.state)
        self.enterRule(localctx, 22, self.RULE_variableName)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 250
            localctx.name = self.match(PascalParser.IDENTIFIER)
            self.state = 256
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==17:
                self.state = 251
                self.match(PascalParser.LBRACKET)
                self.state = 252
                self.match(PascalParser.ORIGIN)
                self.state = 253
                localctx.origin = self.expression()
                self.state = 254
                self.match(PascalParser.RBRACKET)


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
        self.enterRule(localctx, 24, self.RULE_heading)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 258
            _la = self._input.LA(1)
            if not(_la==41 or _la==57):
                self._errHandler.recoverInline(self)
            else:
                self._errHandler.reportMatch(self)
                self.consume()
            self.state = 259
            localctx.declared = self.names()
            self.state = 261
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==15:
                self.state = 260
                localctx.parameters = self.parameterList()


            self.state = 265
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==22:
                self.state = 263
                self.match(PascalParser.COLON)
                self.state = 264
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
        self.enterRule(localctx, 26, self.RULE_parameterList)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 267
            self.match(PascalParser.LPAREN)
            self.state = 268
            localctx._parameterGroup = self.parameterGroup()
            localctx.groups.append(localctx._parameterGroup)
            self.state = 273
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==23:
                self.state = 269
                self.match(PascalParser.SEMICOLON)
                self.state = 270
                localctx._parameterGroup = self.parameterGroup()
                localctx.groups.append(localctx._parameterGroup)
                self.state = 275
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 276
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


        def names(self):
            return self.getTypedRuleContext(PascalParser.NamesContext,0)


        def COLON(self):
            return self.getToken(PascalParser.COLON, 0)

        def VAR(self):
            return self.getToken(PascalParser.VAR, 0)

        def typeDenoter(self):
            return self.getTypedRuleContext(PascalParser.TypeDenoterContext,0)


        def getRuleIndex(self):
            return PascalParser.RULE_parameterGroup




    def parameterGroup(self):

        localctx = PascalParser.ParameterGroupContext(self, self._ctx, self.state)
        self.enterRule(localctx, 28, self.RULE_parameterGroup)
        self._la = 0 # Token type
        try:
            self.state = 287
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [41, 57]:
                self.enterOuterAlt(localctx, 1)
                self.state = 278
                localctx.header = self.heading()
                pass
            elif token in [1, 72]:
                self.enterOuterAlt(localctx, 2)
                self.state = 280
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==72:
                    self.state = 279
                    localctx.byReference = self.match(PascalParser.VAR)


                self.state = 282
                localctx.declared = self.names()
                self.state = 285
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==22:
                    self.state = 283
                    self.match(PascalParser.COLON)
                    self.state = 284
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
        self.enterRule(localctx, 30, self.RULE_typeDenoter)
        self._la = 0 # Token type
        try:
            self.state = 296
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [1, 2, 3, 4, 5, 6, 15]:
                self.enterOuterAlt(localctx, 1)
                self.state = 289
                localctx.simple = self.simpleType()
                pass
            elif token in [29, 39, 56, 59, 61, 64]:
                self.enterOuterAlt(localctx, 2)
                self.state = 291
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==56:
                    self.state = 290
                    localctx.packing = self.match(PascalParser.PACKED)


                self.state = 293
                localctx.structured = self.structuredType()
                pass
            elif token in [25]:
                self.enterOuterAlt(localctx, 3)
                self.state = 294
                self.match(PascalParser.CARET)
                self.state = 295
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
        self.enterRule(localctx, 32, self.RULE_simpleType)
        self._la = 0 # Token type
        try:
            self.state = 307
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [15]:
                localctx = PascalParser.EnumerationContext(self, localctx)
                self.enterOuterAlt(localctx, 1)
                self.state = 298
                self.match(PascalParser.LPAREN)
                self.state = 299
                localctx.declared = self.names()
                self.state = 300
                self.match(PascalParser.RPAREN)
                pass
            elif token in [1, 2, 3, 4, 5, 6]:
                localctx = PascalParser.NameOrSubrangeContext(self, localctx)
                self.enterOuterAlt(localctx, 2)
                self.state = 302
                localctx.low = self.bound()
                self.state = 305
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==20:
                    self.state = 303
                    self.match(PascalParser.DOTDOT)
                    self.state = 304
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
        self.enterRule(localctx, 34, self.RULE_bound)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 310
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==5 or _la==6:
                self.state = 309
                localctx.sign = self._input.LT(1)
                _la = self._input.LA(1)
                if not(_la==5 or _la==6):
                    localctx.sign = self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()


            self.state = 312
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
            self._tset870 = None # Token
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
        self.enterRule(localctx, 36, self.RULE_structuredType)
        self._la = 0 # Token type
        try:
            self.state = 347
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [29]:
                localctx = PascalParser.ArrayTypeContext(self, localctx)
                self.enterOuterAlt(localctx, 1)
                self.state = 314
                self.match(PascalParser.ARRAY)
                self.state = 315
                self.match(PascalParser.LBRACKET)
                self.state = 316
                localctx._indexType = self.indexType()
                localctx.indexes.append(localctx._indexType)
                self.state = 321
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==21 or _la==23:
                    self.state = 317
                    localctx._tset870 = self._input.LT(1)
                    _la = self._input.LA(1)
                    if not(_la==21 or _la==23):
                        localctx._tset870 = self._errHandler.recoverInline(self)
                    else:
                        self._errHandler.reportMatch(self)
                        self.consume()
                    localctx.separators.append(localctx._tset870)
                    self.state = 318
                    localctx._indexType = self.indexType()
                    localctx.indexes.append(localctx._indexType)
                    self.state = 323
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 324
                self.match(PascalParser.RBRACKET)
                self.state = 325
                self.match(PascalParser.OF)
                self.state = 326
                localctx.element = self.typeDenoter()
                pass
            elif token in [59]:
                localctx = PascalParser.RecordTypeContext(self, localctx)
                self.enterOuterAlt(localctx, 2)
                self.state = 328
                self.match(PascalParser.RECORD)
                self.state = 329
                localctx.fields = self.fieldList()
                self.state = 330
                self.match(PascalParser.END)
                pass
            elif token in [61]:
                localctx = PascalParser.SetTypeContext(self, localctx)
                self.enterOuterAlt(localctx, 3)
                self.state = 332
                self.match(PascalParser.SET)
                self.state = 333
                self.match(PascalParser.OF)
                self.state = 334
                localctx.element = self.typeDenoter()
                pass
            elif token in [39]:
                localctx = PascalParser.FileTypeContext(self, localctx)
                self.enterOuterAlt(localctx, 4)
                self.state = 335
                self.match(PascalParser.FILE)
                self.state = 338
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==51:
                    self.state = 336
                    self.match(PascalParser.OF)
                    self.state = 337
                    localctx.element = self.typeDenoter()


                pass
            elif token in [64]:
                localctx = PascalParser.StringTypeContext(self, localctx)
                self.enterOuterAlt(localctx, 5)
                self.state = 340
                self.match(PascalParser.STRING)
                self.state = 345
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==17:
                    self.state = 341
                    self.match(PascalParser.LBRACKET)
                    self.state = 342
                    localctx.capacity = self.expression()
                    self.state = 343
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
        self.enterRule(localctx, 38, self.RULE_indexType)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 349
            localctx.denoter = self.typeDenoter()
            self.state = 352
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==22:
                self.state = 350
                self.match(PascalParser.COLON)
                self.state = 351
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
        self.enterRule(localctx, 40, self.RULE_fieldList)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 355
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==1:
                self.state = 354
                localctx._fieldSection = self.fieldSection()
                localctx.sections.append(localctx._fieldSection)


            self.state = 363
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==23:
                self.state = 357
                self.match(PascalParser.SEMICOLON)
                self.state = 359
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==1:
                    self.state = 358
                    localctx._fieldSection = self.fieldSection()
                    localctx.sections.append(localctx._fieldSection)


                self.state = 365
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 367
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==31:
                self.state = 366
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
        self.enterRule(localctx, 42, self.RULE_fieldSection)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 369
            localctx.declared = self.names()
            self.state = 370
            self.match(PascalParser.COLON)
            self.state = 371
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
        self.enterRule(localctx, 44, self.RULE_variantPart)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 373
            self.match(PascalParser.CASE)
            self.state = 374
            localctx.first = self.match(PascalParser.IDENTIFIER)
            self.state = 377
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==22:
                self.state = 375
                self.match(PascalParser.COLON)
                self.state = 376
                localctx.second = self.match(PascalParser.IDENTIFIER)


            self.state = 379
            self.match(PascalParser.OF)
            self.state = 380
            localctx._variant = self.variant()
            localctx.variants.append(localctx._variant)
            self.state = 387
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==23:
                self.state = 381
                self.match(PascalParser.SEMICOLON)
                self.state = 383
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if (((_la) & ~0x3f) == 0 and ((1 << _la) & 1688849927536766) != 0):
                    self.state = 382
                    localctx._variant = self.variant()
                    localctx.variants.append(localctx._variant)


                self.state = 389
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
        self.enterRule(localctx, 46, self.RULE_variant)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 390
            localctx.labels = self.rangeList()
            self.state = 391
            self.match(PascalParser.COLON)
            self.state = 392
            self.match(PascalParser.LPAREN)
            self.state = 393
            localctx.fields = self.fieldList()
            self.state = 394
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
        self.enterRule(localctx, 48, self.RULE_statements)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 397
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if (((_la) & ~0x3f) == 0 and ((1 << _la) & 1152936076357140486) != 0) or _la==73 or _la==74:
                self.state = 396
                localctx._statement = self.statement()
                localctx.items.append(localctx._statement)


            self.state = 405
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==23:
                self.state = 399
                self.match(PascalParser.SEMICOLON)
                self.state = 401
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if (((_la) & ~0x3f) == 0 and ((1 << _la) & 1152936076357140486) != 0) or _la==73 or _la==74:
                    self.state = 400
                    localctx._statement = self.statement()
                    localctx.items.append(localctx._statement)


                self.state = 407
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
            self.colon = None # Token
            self.body = None # StatementContext
            self._selector = None # SelectorContext
            self.selectors = list() # of SelectorContexts
            self.operator = None # Token
            self.value = None # ExpressionContext
            self.copyFrom(ctx)

        def IDENTIFIER(self):
            return self.getToken(PascalParser.IDENTIFIER, 0)
        def COLON(self):
            return self.getToken(PascalParser.COLON, 0)
        def statement(self):
            return self.getTypedRuleContext(PascalParser.StatementContext,0)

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


    class ExitStatementContext(StatementContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a PascalParser.StatementContext
            super().__init__(parser)
            self.label = None # LabelNameContext
            self.copyFrom(ctx)

        def EXIT(self):
            return self.getToken(PascalParser.EXIT, 0)
        def labelName(self):
            return self.getTypedRuleContext(PascalParser.LabelNameContext,0)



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

        def SEMICOLON(self, i:int=None):
            if i is None:
                return self.getTokens(PascalParser.SEMICOLON)
            else:
                return self.getToken(PascalParser.SEMICOLON, i)
        def caseArm(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(PascalParser.CaseArmContext)
            else:
                return self.getTypedRuleContext(PascalParser.CaseArmContext,i)

        def statements(self):
            return self.getTypedRuleContext(PascalParser.StatementsContext,0)

        def OTHERWISE(self):
            return self.getToken(PascalParser.OTHERWISE, 0)
        def ELSE(self):
            return self.getToken(PascalParser.ELSE, 0)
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
            self.label = None # LabelNameContext
            self.copyFrom(ctx)

        def GOTO(self):
            return self.getToken(PascalParser.GOTO, 0)
        def labelName(self):
            return self.getTypedRuleContext(PascalParser.LabelNameContext,0)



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
        self.enterRule(localctx, 50, self.RULE_statement)
        self._la = 0 # Token type
        try:
            self.state = 510
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [2]:
                localctx = PascalParser.LabelledStatementContext(self, localctx)
                self.enterOuterAlt(localctx, 1)
                self.state = 408
                localctx.label = self.match(PascalParser.INTEGER)
                self.state = 409
                self.match(PascalParser.COLON)
                self.state = 411
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if (((_la) & ~0x3f) == 0 and ((1 << _la) & 1152936076357140486) != 0) or _la==73 or _la==74:
                    self.state = 410
                    localctx.body = self.statement()


                pass
            elif token in [1]:
                localctx = PascalParser.SimpleStatementContext(self, localctx)
                self.enterOuterAlt(localctx, 2)
                self.state = 413
                localctx.name = self.match(PascalParser.IDENTIFIER)
                self.state = 428
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [22]:
                    self.state = 414
                    localctx.colon = self.match(PascalParser.COLON)
                    self.state = 416
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if (((_la) & ~0x3f) == 0 and ((1 << _la) & 1152936076357140486) != 0) or _la==73 or _la==74:
                        self.state = 415
                        localctx.body = self.statement()


                    pass
                elif token in [9, 15, 17, 19, 23, 24, 25, 36, 37, 54, 70]:
                    self.state = 421
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    while (((_la) & ~0x3f) == 0 and ((1 << _la) & 34242560) != 0):
                        self.state = 418
                        localctx._selector = self.selector()
                        localctx.selectors.append(localctx._selector)
                        self.state = 423
                        self._errHandler.sync(self)
                        _la = self._input.LA(1)

                    self.state = 426
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if _la==9 or _la==24:
                        self.state = 424
                        localctx.operator = self._input.LT(1)
                        _la = self._input.LA(1)
                        if not(_la==9 or _la==24):
                            localctx.operator = self._errHandler.recoverInline(self)
                        else:
                            self._errHandler.reportMatch(self)
                            self.consume()
                        self.state = 425
                        localctx.value = self.expression()


                    pass
                else:
                    raise NoViableAltException(self)

                pass
            elif token in [42]:
                localctx = PascalParser.GotoStatementContext(self, localctx)
                self.enterOuterAlt(localctx, 3)
                self.state = 430
                self.match(PascalParser.GOTO)
                self.state = 431
                localctx.label = self.labelName()
                pass
            elif token in [38]:
                localctx = PascalParser.ExitStatementContext(self, localctx)
                self.enterOuterAlt(localctx, 4)
                self.state = 432
                self.match(PascalParser.EXIT)
                self.state = 434
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==1 or _la==2:
                    self.state = 433
                    localctx.label = self.labelName()


                pass
            elif token in [30]:
                localctx = PascalParser.CompoundStatementContext(self, localctx)
                self.enterOuterAlt(localctx, 5)
                self.state = 436
                self.match(PascalParser.BEGIN)
                self.state = 437
                localctx.body = self.statements()
                self.state = 438
                self.match(PascalParser.END)
                pass
            elif token in [43]:
                localctx = PascalParser.IfStatementContext(self, localctx)
                self.enterOuterAlt(localctx, 6)
                self.state = 440
                self.match(PascalParser.IF)
                self.state = 441
                localctx.condition = self.expression()
                self.state = 442
                self.match(PascalParser.THEN)
                self.state = 444
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if (((_la) & ~0x3f) == 0 and ((1 << _la) & 1152936076357140486) != 0) or _la==73 or _la==74:
                    self.state = 443
                    localctx.then = self.statement()


                self.state = 450
                self._errHandler.sync(self)
                la_ = self._interp.adaptivePredict(self._input,61,self._ctx)
                if la_ == 1:
                    self.state = 446
                    self.match(PascalParser.ELSE)
                    self.state = 448
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if (((_la) & ~0x3f) == 0 and ((1 << _la) & 1152936076357140486) != 0) or _la==73 or _la==74:
                        self.state = 447
                        localctx.otherwise = self.statement()




                pass
            elif token in [31]:
                localctx = PascalParser.CaseStatementContext(self, localctx)
                self.enterOuterAlt(localctx, 7)
                self.state = 452
                self.match(PascalParser.CASE)
                self.state = 453
                localctx.subject = self.expression()
                self.state = 454
                self.match(PascalParser.OF)
                self.state = 456
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if (((_la) & ~0x3f) == 0 and ((1 << _la) & 1688849927536766) != 0):
                    self.state = 455
                    localctx._caseArm = self.caseArm()
                    localctx.arms.append(localctx._caseArm)


                self.state = 464
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==23:
                    self.state = 458
                    self.match(PascalParser.SEMICOLON)
                    self.state = 460
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if (((_la) & ~0x3f) == 0 and ((1 << _la) & 1688849927536766) != 0):
                        self.state = 459
                        localctx._caseArm = self.caseArm()
                        localctx.arms.append(localctx._caseArm)


                    self.state = 466
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 472
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==36 or _la==54:
                    self.state = 467
                    localctx.fallback = self._input.LT(1)
                    _la = self._input.LA(1)
                    if not(_la==36 or _la==54):
                        localctx.fallback = self._errHandler.recoverInline(self)
                    else:
                        self._errHandler.reportMatch(self)
                        self.consume()
                    self.state = 469
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if _la==22:
                        self.state = 468
                        self.match(PascalParser.COLON)


                    self.state = 471
                    localctx.otherwise = self.statements()


                self.state = 474
                self.match(PascalParser.END)
                pass
            elif token in [73]:
                localctx = PascalParser.WhileStatementContext(self, localctx)
                self.enterOuterAlt(localctx, 8)
                self.state = 476
                self.match(PascalParser.WHILE)
                self.state = 477
                localctx.condition = self.expression()
                self.state = 478
                self.match(PascalParser.DO)
                self.state = 480
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if (((_la) & ~0x3f) == 0 and ((1 << _la) & 1152936076357140486) != 0) or _la==73 or _la==74:
                    self.state = 479
                    localctx.body = self.statement()


                pass
            elif token in [60]:
                localctx = PascalParser.RepeatStatementContext(self, localctx)
                self.enterOuterAlt(localctx, 9)
                self.state = 482
                self.match(PascalParser.REPEAT)
                self.state = 483
                localctx.body = self.statements()
                self.state = 484
                self.match(PascalParser.UNTIL)
                self.state = 485
                localctx.condition = self.expression()
                pass
            elif token in [40]:
                localctx = PascalParser.ForStatementContext(self, localctx)
                self.enterOuterAlt(localctx, 10)
                self.state = 487
                self.match(PascalParser.FOR)
                self.state = 488
                localctx.name = self.match(PascalParser.IDENTIFIER)
                self.state = 489
                self.match(PascalParser.ASSIGN)
                self.state = 490
                localctx.first = self.expression()
                self.state = 491
                localctx.direction = self._input.LT(1)
                _la = self._input.LA(1)
                if not(_la==35 or _la==67):
                    localctx.direction = self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                self.state = 492
                localctx.last = self.expression()
                self.state = 493
                self.match(PascalParser.DO)
                self.state = 495
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if (((_la) & ~0x3f) == 0 and ((1 << _la) & 1152936076357140486) != 0) or _la==73 or _la==74:
                    self.state = 494
                    localctx.body = self.statement()


                pass
            elif token in [74]:
                localctx = PascalParser.WithStatementContext(self, localctx)
                self.enterOuterAlt(localctx, 11)
                self.state = 497
                self.match(PascalParser.WITH)
                self.state = 498
                localctx._designator = self.designator()
                localctx.records.append(localctx._designator)
                self.state = 503
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==21:
                    self.state = 499
                    self.match(PascalParser.COMMA)
                    self.state = 500
                    localctx._designator = self.designator()
                    localctx.records.append(localctx._designator)
                    self.state = 505
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 506
                self.match(PascalParser.DO)
                self.state = 508
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if (((_la) & ~0x3f) == 0 and ((1 << _la) & 1152936076357140486) != 0) or _la==73 or _la==74:
                    self.state = 507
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
        self.enterRule(localctx, 52, self.RULE_caseArm)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 512
            localctx.labels = self.rangeList()
            self.state = 513
            self.match(PascalParser.COLON)
            self.state = 515
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if (((_la) & ~0x3f) == 0 and ((1 << _la) & 1152936076357140486) != 0) or _la==73 or _la==74:
                self.state = 514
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
            self._SHL = None # Token
            self._SHR = None # Token
            self._PLUS = None # Token
            self._MINUS = None # Token
            self._OR = None # Token
            self._XOR = None # Token
            self._EQUAL = None # Token
            self._UNEQUAL = None # Token
            self._LESS = None # Token
            self._LESS_EQUAL = None # Token
            self._GREATER = None # Token
            self._GREATER_EQUAL = None # Token
            self._IN = None # Token
            self._tset1431 = None # Token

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

        def SHL(self, i:int=None):
            if i is None:
                return self.getTokens(PascalParser.SHL)
            else:
                return self.getToken(PascalParser.SHL, i)

        def SHR(self, i:int=None):
            if i is None:
                return self.getTokens(PascalParser.SHR)
            else:
                return self.getToken(PascalParser.SHR, i)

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

        def XOR(self, i:int=None):
            if i is None:
                return self.getTokens(PascalParser.XOR)
            else:
                return self.getToken(PascalParser.XOR, i)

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
        self.enterRule(localctx, 54, self.RULE_expression)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 517
            localctx._factor = self.factor()
            localctx.operands.append(localctx._factor)
            self.state = 522
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while (((_la) & ~0x3f) == 0 and ((1 << _la) & -4606865750727032864) != 0) or _la==75:
                self.state = 518
                localctx._tset1431 = self._input.LT(1)
                _la = self._input.LA(1)
                if not((((_la) & ~0x3f) == 0 and ((1 << _la) & -4606865750727032864) != 0) or _la==75):
                    localctx._tset1431 = self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                localctx.operators.append(localctx._tset1431)
                self.state = 519
                localctx._factor = self.factor()
                localctx.operands.append(localctx._factor)
                self.state = 524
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
            self.rest = None # StructuredValueContext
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


        def structuredValue(self):
            return self.getTypedRuleContext(PascalParser.StructuredValueContext,0)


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
        self.enterRule(localctx, 56, self.RULE_factor)
        self._la = 0 # Token type
        try:
            self.state = 547
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [1]:
                self.enterOuterAlt(localctx, 1)
                self.state = 525
                localctx.name = self.match(PascalParser.IDENTIFIER)
                self.state = 529
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while (((_la) & ~0x3f) == 0 and ((1 << _la) & 34242560) != 0):
                    self.state = 526
                    localctx._selector = self.selector()
                    localctx.selectors.append(localctx._selector)
                    self.state = 531
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                pass
            elif token in [2, 3, 4, 49]:
                self.enterOuterAlt(localctx, 2)
                self.state = 532
                localctx.literal = self._input.LT(1)
                _la = self._input.LA(1)
                if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 562949953421340) != 0)):
                    localctx.literal = self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                pass
            elif token in [5, 6, 26, 50]:
                self.enterOuterAlt(localctx, 3)
                self.state = 533
                localctx.prefix = self._input.LT(1)
                _la = self._input.LA(1)
                if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 1125899973951584) != 0)):
                    localctx.prefix = self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                self.state = 534
                localctx.operand = self.factor()
                pass
            elif token in [15]:
                self.enterOuterAlt(localctx, 4)
                self.state = 535
                self.match(PascalParser.LPAREN)
                self.state = 536
                localctx.inner = self.expression()
                self.state = 538
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==21 or _la==22:
                    self.state = 537
                    localctx.rest = self.structuredValue()


                self.state = 540
                self.match(PascalParser.RPAREN)
                pass
            elif token in [17]:
                self.enterOuterAlt(localctx, 5)
                self.state = 542
                self.match(PascalParser.LBRACKET)
                self.state = 544
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if (((_la) & ~0x3f) == 0 and ((1 << _la) & 1688849927536766) != 0):
                    self.state = 543
                    localctx.members = self.rangeList()


                self.state = 546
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


    class StructuredValueContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self._expression = None # ExpressionContext
            self.items = list() # of ExpressionContexts
            self._IDENTIFIER = None # Token
            self.fields = list() # of Tokens

        def COMMA(self, i:int=None):
            if i is None:
                return self.getTokens(PascalParser.COMMA)
            else:
                return self.getToken(PascalParser.COMMA, i)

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

        def SEMICOLON(self, i:int=None):
            if i is None:
                return self.getTokens(PascalParser.SEMICOLON)
            else:
                return self.getToken(PascalParser.SEMICOLON, i)

        def IDENTIFIER(self, i:int=None):
            if i is None:
                return self.getTokens(PascalParser.IDENTIFIER)
            else:
                return self.getToken(PascalParser.IDENTIFIER, i)

        def getRuleIndex(self):
            return PascalParser.RULE_structuredValue




    def structuredValue(self):

        localctx = PascalParser.StructuredValueContext(self, self._ctx, self.state)
        self.enterRule(localctx, 58, self.RULE_structuredValue)
        self._la = 0 # Token type
        try:
            self.state = 568
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [21]:
                self.enterOuterAlt(localctx, 1)
                self.state = 551 
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while True:
                    self.state = 549
                    self.match(PascalParser.COMMA)
                    self.state = 550
                    localctx._expression = self.expression()
                    localctx.items.append(localctx._expression)
                    self.state = 553 
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if not (_la==21):
                        break

                pass
            elif token in [22]:
                self.enterOuterAlt(localctx, 2)
                self.state = 555
                self.match(PascalParser.COLON)
                self.state = 556
                localctx._expression = self.expression()
                localctx.items.append(localctx._expression)
                self.state = 565
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==23:
                    self.state = 557
                    self.match(PascalParser.SEMICOLON)
                    self.state = 561
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if _la==1:
                        self.state = 558
                        localctx._IDENTIFIER = self.match(PascalParser.IDENTIFIER)
                        localctx.fields.append(localctx._IDENTIFIER)
                        self.state = 559
                        self.match(PascalParser.COLON)
                        self.state = 560
                        localctx._expression = self.expression()
                        localctx.items.append(localctx._expression)


                    self.state = 567
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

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
        self.enterRule(localctx, 60, self.RULE_designator)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 570
            localctx.name = self.match(PascalParser.IDENTIFIER)
            self.state = 574
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while (((_la) & ~0x3f) == 0 and ((1 << _la) & 34242560) != 0):
                self.state = 571
                localctx._selector = self.selector()
                localctx.selectors.append(localctx._selector)
                self.state = 576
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
        self.enterRule(localctx, 62, self.RULE_selector)
        self._la = 0 # Token type
        try:
            self.state = 602
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [17]:
                self.enterOuterAlt(localctx, 1)
                self.state = 577
                self.match(PascalParser.LBRACKET)
                self.state = 578
                localctx._expression = self.expression()
                localctx.indexes.append(localctx._expression)
                self.state = 583
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==21:
                    self.state = 579
                    self.match(PascalParser.COMMA)
                    self.state = 580
                    localctx._expression = self.expression()
                    localctx.indexes.append(localctx._expression)
                    self.state = 585
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 586
                self.match(PascalParser.RBRACKET)
                pass
            elif token in [19]:
                self.enterOuterAlt(localctx, 2)
                self.state = 588
                self.match(PascalParser.DOT)
                self.state = 589
                localctx.field = self.match(PascalParser.IDENTIFIER)
                pass
            elif token in [25]:
                self.enterOuterAlt(localctx, 3)
                self.state = 590
                self.match(PascalParser.CARET)
                pass
            elif token in [15]:
                self.enterOuterAlt(localctx, 4)
                self.state = 591
                self.match(PascalParser.LPAREN)
                self.state = 592
                localctx._argument = self.argument()
                localctx.arguments.append(localctx._argument)
                self.state = 597
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==21:
                    self.state = 593
                    self.match(PascalParser.COMMA)
                    self.state = 594
                    localctx._argument = self.argument()
                    localctx.arguments.append(localctx._argument)
                    self.state = 599
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 600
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
        self.enterRule(localctx, 64, self.RULE_argument)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 604
            localctx.value = self.expression()
            self.state = 609
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==22:
                self.state = 605
                self.match(PascalParser.COLON)
                self.state = 606
                localctx._expression = self.expression()
                localctx.widths.append(localctx._expression)
                self.state = 611
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 613
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==1:
                self.state = 612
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
        self.enterRule(localctx, 66, self.RULE_rangeList)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 615
            localctx._valueRange = self.valueRange()
            localctx.items.append(localctx._valueRange)
            self.state = 620
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==21:
                self.state = 616
                self.match(PascalParser.COMMA)
                self.state = 617
                localctx._valueRange = self.valueRange()
                localctx.items.append(localctx._valueRange)
                self.state = 622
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
        self.enterRule(localctx, 68, self.RULE_valueRange)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 623
            localctx.low = self.expression()
            self.state = 626
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==20:
                self.state = 624
                self.match(PascalParser.DOTDOT)
                self.state = 625
                localctx.high = self.expression()


        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx





