/* One grammar for every dialect.
 *
 * It accepts their union. frontend/parse/lexer.py makes the tokens, so a word is
 * reserved only in the dialects that reserve it; frontend/parse/builder.py refuses
 * the forms that the chosen dialect lacks, with a better message than a parser could.
 *
 * ANTLR's Python runtime is quick only where one token decides, so keep the rules LL(1).
 * No parse tree is kept: label whatever the builder needs.
 * After a change, run tools/generate_parser.py.
 */
parser grammar PascalParser;

tokens {
    IDENTIFIER, INTEGER, REAL, TEXT,
    PLUS, MINUS, STAR, SLASH, EQUAL, UNEQUAL, LESS, LESS_EQUAL, GREATER, GREATER_EQUAL,
    LPAREN, RPAREN, LBRACKET, RBRACKET, DOT, DOTDOT, COMMA, COLON, SEMICOLON, ASSIGN, CARET, AT,
    AND, ABSOLUTE, ARRAY, BEGIN, CASE, CONST, DIV, DO, DOWNTO, ELSE, END, EXIT, FILE, FOR, FUNCTION, GOTO, IF,
    IMPLEMENTATION, IN, INTERFACE, LABEL, MOD, NIL, NOT, OF, OR, ORIGIN, OTHERWISE, OVERLAY, PACKED, PROCEDURE,
    PROGRAM, RECORD, REPEAT, SET, SHL, SHR, STRING, SUBPROGRAM, THEN, TO, TYPE, UNIT, UNTIL, USES, VAR, WHILE,
    WITH, XOR
}

// ---- Compilations

compilation
    : (PROGRAM name=IDENTIFIER (LPAREN parameters=names RPAREN)? SEMICOLON)?
      uses+=usesClause* body=block DOT EOF                                          # program
    | UNIT name=IDENTIFIER SEMICOLON
      INTERFACE uses+=usesClause* public+=interfaceDeclaration*
      divide=IMPLEMENTATION private+=declaration* END DOT EOF                       # unit
    | SUBPROGRAM name=IDENTIFIER (LPAREN parameters=names RPAREN)? SEMICOLON
      declarations+=declaration* DOT? EOF                                           # subprogram
    ;

usesClause : USES units=names SEMICOLON ;

names : items+=IDENTIFIER (COMMA items+=IDENTIFIER)* ;

// ---- Declarations

block : declarations+=declaration* BEGIN body=statements closer=END ;

interfaceDeclaration : part=dataPart | header=heading SEMICOLON ;

declaration
    : part=dataPart
    | OVERLAY? header=heading SEMICOLON (directive=IDENTIFIER where=expression? | body=block) SEMICOLON
    ;

dataPart
    : LABEL labels+=labelName (COMMA labels+=labelName)* SEMICOLON                  # labelPart
    | CONST items+=constantDefinition+                                              # constantPart
    | TYPE items+=typeDefinition+                                                   # typePart
    | VAR items+=variableDefinition+                                                # variablePart
    ;

labelName : INTEGER | IDENTIFIER ;

constantDefinition : name=IDENTIFIER (COLON denoter=typeDenoter)? EQUAL value=expression SEMICOLON ;

typeDefinition : name=IDENTIFIER EQUAL denoter=typeDenoter SEMICOLON ;

variableDefinition
    : declared+=variableName (COMMA declared+=variableName)* COLON denoter=typeDenoter
      (ABSOLUTE base=expression (COLON offset=expression)?)? SEMICOLON
    ;

variableName : name=IDENTIFIER (LBRACKET ORIGIN origin=expression RBRACKET)? ;

// Several names are the Report's way to declare formal routines.
heading
    : (PROCEDURE | FUNCTION) declared=names parameters=parameterList? (COLON result=typeDenoter)?
    ;

parameterList : LPAREN groups+=parameterGroup (SEMICOLON groups+=parameterGroup)* RPAREN ;

parameterGroup : header=heading | byReference=VAR? declared=names (COLON denoter=typeDenoter)? ;

// ---- Types

typeDenoter : simple=simpleType | packing=PACKED? structured=structuredType | CARET target=IDENTIFIER ;

simpleType
    : LPAREN declared=names RPAREN                                                  # enumeration
    | low=bound (DOTDOT high=bound)?                                                # nameOrSubrange
    ;

bound : sign=(PLUS | MINUS)? value=(IDENTIFIER | INTEGER | REAL | TEXT) ;

structuredType
    : ARRAY LBRACKET indexes+=indexType (separators+=(COMMA | SEMICOLON) indexes+=indexType)* RBRACKET
      OF element=typeDenoter                                                        # arrayType
    | RECORD fields=fieldList END                                                   # recordType
    | SET OF element=typeDenoter                                                    # setType
    | FILE (OF element=typeDenoter)?                                                # fileType
    | STRING (LBRACKET capacity=expression RBRACKET)?                               # stringType
    ;

// With a colon, the bounds of a conformant array.
indexType : denoter=typeDenoter (COLON boundType=IDENTIFIER)? ;

// Sections and variants may be empty, as in the Report.
fieldList : sections+=fieldSection? (SEMICOLON sections+=fieldSection?)* variants=variantPart? ;

fieldSection : declared=names COLON denoter=typeDenoter ;

variantPart
    : CASE first=IDENTIFIER (COLON second=IDENTIFIER)? OF variants+=variant (SEMICOLON variants+=variant?)*
    ;

variant : labels=rangeList COLON LPAREN fields=fieldList RPAREN ;

// ---- Statements

statements : items+=statement? (SEMICOLON items+=statement?)* ;

statement
    : label=INTEGER COLON body=statement?                                           # labelledStatement
    | name=IDENTIFIER ( colon=COLON body=statement?
                      | selectors+=selector* (operator=(ASSIGN | EQUAL) value=expression)?
                      )                                                             # simpleStatement
    | GOTO label=labelName                                                          # gotoStatement
    | EXIT label=labelName?                                                         # exitStatement
    | BEGIN body=statements END                                                     # compoundStatement
    | IF condition=expression THEN then=statement? (ELSE otherwise=statement?)?     # ifStatement
    | CASE subject=expression OF arms+=caseArm? (SEMICOLON arms+=caseArm?)*
      (fallback=(OTHERWISE | ELSE) COLON? otherwise=statements)? END                # caseStatement
    | WHILE condition=expression DO body=statement?                                 # whileStatement
    | REPEAT body=statements UNTIL condition=expression                             # repeatStatement
    | FOR name=IDENTIFIER ASSIGN first=expression direction=(TO | DOWNTO) last=expression
      DO body=statement?                                                            # forStatement
    | WITH records+=designator (COMMA records+=designator)* DO body=statement?      # withStatement
    ;

caseArm : labels=rangeList COLON body=statement? ;

// ---- Expressions

// Operators form a flat list, which the builder groups by the dialect's precedence.
expression
    : operands+=factor
      ( operators+=( STAR | SLASH | DIV | MOD | AND | SHL | SHR | PLUS | MINUS | OR | XOR
                   | EQUAL | UNEQUAL | LESS | LESS_EQUAL | GREATER | GREATER_EQUAL | IN )
        operands+=factor
      )*
    ;

factor
    : name=IDENTIFIER selectors+=selector*
    | literal=(INTEGER | REAL | TEXT | NIL)
    | prefix=(PLUS | MINUS | NOT | AT) operand=factor
    | LPAREN inner=expression rest=structuredValue? RPAREN
    | LBRACKET members=rangeList? RBRACKET
    ;

// What follows the first item of (1, 2, 3) or of (x: 1; y: 2).
structuredValue
    : (COMMA items+=expression)+
    | COLON items+=expression (SEMICOLON (fields+=IDENTIFIER COLON items+=expression)?)*
    ;

designator : name=IDENTIFIER selectors+=selector* ;

selector
    : LBRACKET indexes+=expression (COMMA indexes+=expression)* RBRACKET
    | DOT field=IDENTIFIER
    | CARET
    | LPAREN arguments+=argument (COMMA arguments+=argument)* RPAREN
    ;

// Widths and a format word, such as "hex", are for write and its kin.
argument : value=expression (COLON widths+=expression)* word=IDENTIFIER? ;

rangeList : items+=valueRange (COMMA items+=valueRange)* ;

valueRange : low=expression (DOTDOT high=expression)? ;
