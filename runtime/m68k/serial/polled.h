// The console of a chip whose registers STATUS and DATA, and status bits RECEIVED and READY_TO_SEND, are defined.

ROUTINE board_put
1:      btst    #READY_TO_SEND,STATUS
        jeq     1b
        move.b  7(%sp),DATA
        rts

ROUTINE board_get
1:      btst    #RECEIVED,STATUS
        jeq     1b
        moveq   #0,%d0
        move.b  DATA,%d0
        rts

ROUTINE board_poll
        moveq   #1 << RECEIVED,%d0
        and.b   STATUS,%d0
        rts
