C     clause: 6.2.2
C     Each kind of character primary. Parentheses change nothing.
      CHARACTER P*2, V*2, A(2)*2, F*2
      PARAMETER (P = 'PQ')
      DATA A /'AB', 'CD'/
      V = 'VW'
C     expect: CHARACTER*9 'KPQVWCDWA'
      PRINT *, 'K'//P//V//A(2)//V(2:2)//A(1)(:1)
C     expect: CHARACTER*4 'WVPQ'
      PRINT *, F(V)//P
C     expect: CHARACTER*6 'VWPQAB'
      PRINT *, (V//P)//A(1)
C     expect: CHARACTER*6 'VWPQAB'
      PRINT *, V//(P//A(1))
C     expect: CHARACTER*2 'VW'
      PRINT *, (V)
      END
      CHARACTER*2 FUNCTION F(S)
      CHARACTER*2 S
      F = S(2:2)//S(1:1)
      END
