C     clause: 6.4.4
C     invalid: 6.4.4 function-in-constant-expression folded
C     A logical constant expression refers to no function.
      LOGICAL P
      PARAMETER (P = LGE('B','A'))
      PRINT *, P
      END
