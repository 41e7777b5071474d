C     clause: 6.4.2, 10.2
C     dialect: sun
C     Beside an integer, a logical operand of a logical operator becomes
C     an integer. An integer zero assigned to a logical is false.
      INTEGER*2 I1, I3
      LOGICAL L1, L2
      DATA I1 /9/, I3 /0/, L1 /.TRUE./
      L2 = I3
C     expect: INTEGER*2 1
      PRINT *, I1 .AND. L1
C     expect: LOGICAL*4 .FALSE.
      PRINT *, L2
      END
