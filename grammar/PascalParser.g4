/* One grammar for every dialect.
 *
 * It accepts their union. frontend/parse/lexer.py makes the tokens, so a word is
 * reserved only in the dialects that reserve it; frontend/parse/builder.py refuses
 * the forms that the chosen dialect lacks, with a better message than a parser could.
 *
 * One token decides every choice; where several alternatives could take it, the first does.
 * No parse tree is kept: label whatever the builder needs.
 * After a change, run tools/generate_parser.py.
 */
parser grammar PascalParser;

tokens {
    IDENTIFIER, INTEGER, REAL, TEXT,
    PLUS, MINUS, STAR, SLASH, EQUAL, UNEQUAL, LESS, LESS_EQUAL, GREATER, GREATER_EQUAL,
    LPAREN, RPAREN, LBRACKET, RBRACKET, DOT, DOTDOT, COMMA, COLON, SEMICOLON, ASSIGN, CARET, AT,
    POWER, JOIN,
    AND, ABSOLUTE, ANDIF, ARRAY, BEGIN, CASE, CONST, DATAMODULE, DIV, DO, DOWNTO, ELSE, END, EXCEPTION, EXIT,
    EXTERNAL, FILE, FOR, FUNCTION, GOTO, IF, IMPLEMENTATION, IN, INTERFACE, INTERRUPT, LABEL, LOOP, MOD, MODULE, NIL,
    NOT, OF, OPTIONS, OR, ORIF, ORIGIN, OTHERS, OTHERWISE, OVERLAY, PACKED, PREC, PROCEDURE, PROGRAM, PUBLIC,
    RECORD, REPEAT, RETURN, SET, SHL, SHR, STATIC, STOP, STRING, SUBPROGRAM, THEN, TO, TYPE, UNIT, UNTIL, USES, VAR,
    WHILE, WITH, XOR, CONSTRUCTOR, DESTRUCTOR, FAR, INHERITED, OBJECT, PRIVATE, VIRTUAL
}

// ---- Compilations

compilation
    : (PROGRAM name=IDENTIFIER (LPAREN parameters=names RPAREN)? settings=optionList? SEMICOLON)?
      uses+=usesClause* body=block DOT EOF                                          # program
    | UNIT name=IDENTIFIER SEMICOLON
      INTERFACE uses+=usesClause* public+=interfaceDeclaration*
      divide=IMPLEMENTATION laterUses+=usesClause* private+=declaration*
      (opener=BEGIN body=statements)? closer=END DOT EOF                          # unit
    | (SUBPROGRAM | MODULE | DATAMODULE) name=IDENTIFIER (LPAREN parameters=names RPAREN)? settings=optionList?
      SEMICOLON declarations+=declaration* END? DOT? EOF                            # subprogram
    ;

usesClause : USES units=names SEMICOLON ;

// A star keeps an option from the blocks inside this one.
optionList : OPTIONS STAR? designator (COMMA STAR? designator)* ;

names : items+=IDENTIFIER (COMMA items+=IDENTIFIER)* ;

// ---- Declarations

block : declarations+=declaration* opener=BEGIN body=statements handlers=handlerList? closer=END ;

// FAR stands for any word that only says how the 8086 calls a routine.
interfaceDeclaration : part=dataPart | header=heading SEMICOLON (FAR SEMICOLON)? ;

declaration
    : storage=(PUBLIC | STATIC)?
      ( part=dataPart
      | OVERLAY? header=heading settings=optionList? SEMICOLON (FAR SEMICOLON)*
        (directive=IDENTIFIER where=expression? | (INTERRUPT vector=expression SEMICOLON)? body=block) SEMICOLON
      )
    | storage=EXTERNAL (part=dataPart | header=heading settings=optionList? SEMICOLON)
    ;

dataPart
    : LABEL labels+=labelName (COMMA labels+=labelName)* SEMICOLON                  # labelPart
    | CONST items+=constantDefinition+                                              # constantPart
    | TYPE items+=typeDefinition+                                                   # typePart
    | VAR items+=variableDefinition+                                                # variablePart
    | EXCEPTION (items+=names SEMICOLON)+                                           # conditionPart
    ;

labelName : INTEGER | IDENTIFIER ;

constantDefinition
    : name=IDENTIFIER
      (COLON denoter=typeDenoter (sign=(EQUAL | ASSIGN) value=expression)? | sign=(EQUAL | ASSIGN) value=expression)
      SEMICOLON
    ;

typeDefinition : name=IDENTIFIER EQUAL denoter=typeDenoter SEMICOLON ;

variableDefinition
    : declared+=variableName (COMMA declared+=variableName)* COLON denoter=typeDenoter
      (ABSOLUTE base=expression (COLON offset=expression)? | sign=(EQUAL | ASSIGN) value=expression)? SEMICOLON
    ;

variableName : name=IDENTIFIER (LBRACKET ORIGIN origin=expression RBRACKET)? ;

// Several names are the Report's way to declare formal routines, and none makes a routine type.
heading
    : (PROCEDURE | FUNCTION | CONSTRUCTOR | DESTRUCTOR) (declared=names (DOT method=IDENTIFIER)?)?
      parameters=parameterList? (COLON result=typeDenoter)?
    ;

parameterList : LPAREN (groups+=parameterGroup (SEMICOLON groups+=parameterGroup)*)? RPAREN ;

// `first` is a parameter's name, a formal routine, or the type of a parameter that has no name.
parameterGroup : passing=(VAR | CONST)? first=typeDenoter (COMMA more+=IDENTIFIER)* (COLON denoter=typeDenoter)? ;

// ---- Types

typeDenoter
    : (packing=PACKED (LBRACKET width=expression RBRACKET)?)? (simple=simpleType | structured=structuredType)
    | CARET target=typeDenoter
    | routine=heading
    ;

// A name, an enumeration or a subrange. One token cannot tell (a, b) from (a + b) * 2 .. c, so the builder does.
simpleType : low=bound (DOTDOT (high=bound (PREC precision=bound)? | flexible=STAR))? ;

// An expression without comparisons, since '=' may follow.
bound : operands+=factor (operators+=(STAR | SLASH | DIV | MOD | POWER | PLUS | MINUS | SHL | SHR) operands+=factor)* ;

structuredType
    : ARRAY (LBRACKET indexes+=indexType (separators+=(COMMA | SEMICOLON) indexes+=indexType)* RBRACKET)?
      word=OF element=typeDenoter                                                   # arrayType
    | OBJECT (LPAREN parent=typeDenoter RPAREN)? members+=objectMember* END         # objectType
    | RECORD fields=fieldList END                                                   # recordType
    | SET OF element=typeDenoter                                                    # setType
    | FILE (OF (element=typeDenoter | binary=STAR))?                                # fileType
    | STRING (LBRACKET (capacity=expression | flexible=STAR) RBRACKET)?             # stringType
    ;

objectMember
    : visibility=(PRIVATE | PUBLIC)
    | fields=fieldSection closer=SEMICOLON?
    | header=heading SEMICOLON (virtual=VIRTUAL index=expression? SEMICOLON)?
    ;

// With a colon, the bounds of a conformant array.
indexType : denoter=typeDenoter (COLON boundType=IDENTIFIER)? | generic=STAR ;

// Sections and variants may be empty, as in the Report.
fieldList : sections+=fieldSection? (separators+=SEMICOLON sections+=fieldSection?)* variants=variantPart? ;

fieldSection : declared=names COLON denoter=typeDenoter ;

variantPart
    : CASE first=typeDenoter (COLON second=typeDenoter)?
      OF leading=variant? (SEMICOLON variants+=variant?)*
    ;

variant : (labels=rangeList | OTHERS) COLON LPAREN fields=fieldList RPAREN ;

// ---- Statements

statements : items+=statement? (SEMICOLON items+=statement?)* ;

statement
    : label=INTEGER COLON body=statement?                                           # labelledStatement
    | name=IDENTIFIER ( colon=COLON body=statement?
                      | selectors+=selector* (operator=(ASSIGN | EQUAL) value=expression)?
                      )                                                             # simpleStatement
    | INHERITED call=designator                                                     # inheritedStatement
    | AT target=designator operator=ASSIGN value=expression                         # addressAssignment
    | GOTO label=labelName                                                          # gotoStatement
    | EXIT (label=labelName | IF condition=expression (DO body=statement?)?)?       # exitStatement
    | (RETURN | STOP)                                                               # returnStatement
    | BEGIN body=statements handlers=handlerList? END                               # compoundStatement
    | LOOP body=statements END                                                      # loopStatement
    | IF condition=expression THEN then=statement? (ELSE otherwise=statement?)?     # ifStatement
    | CASE subject=expression OF arms+=caseArm? (SEMICOLON arms+=caseArm?)*
      (fallback=(OTHERWISE | ELSE) COLON? otherwise=statements)? END                # caseStatement
    | WHILE condition=expression DO body=statement?                                 # whileStatement
    | REPEAT body=statements UNTIL condition=expression                             # repeatStatement
    | FOR name=IDENTIFIER ASSIGN first=expression direction=(TO | DOWNTO) last=expression
      DO body=statement?                                                            # forStatement
    | WITH records+=designator (COMMA records+=designator)* DO body=statement?      # withStatement
    ;

caseArm : (labels=rangeList | OTHERS) COLON body=statement? ;

handlerList : EXCEPTION arms+=caseArm (SEMICOLON arms+=caseArm?)* ;

// ---- Expressions

// Operators form a flat list, which the builder groups by the dialect's precedence.
expression
    : operands+=factor
      ( operators+=( POWER | STAR | SLASH | DIV | MOD | AND | ANDIF | SHL | SHR | PLUS | MINUS | JOIN | OR | ORIF | XOR
                   | EQUAL | UNEQUAL | LESS | LESS_EQUAL | GREATER | GREATER_EQUAL | IN )
        operands+=factor
      )*
    ;

factor
    : inherited=INHERITED? name=IDENTIFIER selectors+=selector*
    | literal=(INTEGER | REAL | TEXT | NIL)
    | prefix=(PLUS | MINUS | NOT | AT) operand=factor
    | LPAREN (inner=expression rest=structuredValue?)? RPAREN (arrow=CARET selectors+=selector*)?
    | LBRACKET members=rangeList? RBRACKET
    ;

// What follows the first item of (1, 2, 3) or of (x: 1; y: 2).
structuredValue
    : (COMMA items+=expression)+
    | COLON items+=expression (SEMICOLON (fields+=IDENTIFIER COLON items+=expression)?)*
    ;

designator : name=IDENTIFIER selectors+=selector* ;

selector
    : LBRACKET indexes+=expression (COMMA indexes+=expression)* (COLON count=expression)? RBRACKET
    | DOT field=IDENTIFIER
    | CARET
    | LPAREN (arguments+=argument (COMMA arguments+=argument)*)? RPAREN
    ;

// Widths and a format word, such as "hex", are for write and its kin.
argument : value=expression (COLON widths+=expression)* word=IDENTIFIER? ;

rangeList : items+=valueRange (COMMA items+=valueRange)* ;

valueRange : low=expression (DOTDOT high=expression)? ;
