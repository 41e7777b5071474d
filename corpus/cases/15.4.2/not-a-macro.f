C     clause: 15.4.2, 6.6.3
C     Arguments and result are values, not text. The result is converted
C     to the type of the function as in an assignment.
      DOUBLE PRECISION WIDE
      CHARACTER CUT*2, PAD*5, S*3
      LOGICAL POS
      ISQ(K) = K*K
      INC(K) = K+1
      ITRUNC(X) = X*1.5
      HALF(K) = K/2
      WIDE(X) = X
      CUT(S) = S
      PAD(S) = S
      POS(X) = X .GT. 0.0
      I = 2
C     expect: INTEGER*4 9
      PRINT *, ISQ(I+1)
C     expect: INTEGER*4 9
      PRINT *, 3*INC(I)
C     expect: INTEGER*4 6
      PRINT *, 2*ITRUNC(2.5)
C     expect: REAL*4 1.5
      PRINT *, HALF(7)/2
C     expect: REAL*8 0.10000000149011612D0
      PRINT *, WIDE(0.1)
C     expect: CHARACTER*3 'AB-'
      PRINT *, CUT('ABC')//'-'
C     expect: CHARACTER*6 'ABC  -'
      PRINT *, PAD('ABC')//'-'
C     expect: LOGICAL*4 .FALSE.
      PRINT *, POS(-1.0)
      END
