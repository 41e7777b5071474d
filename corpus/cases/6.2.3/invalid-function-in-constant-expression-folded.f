C     clause: 6.2.3
C     invalid: 6.2.3 function-in-constant-expression folded
C     A character constant expression refers to no function.
      CHARACTER*2 P
      PARAMETER (P = 'A'//CHAR(66))
      PRINT *, P
      END
